simple_middle:
  v:
    - -P x (3L² - 4x²)/(48EI)
    - -P (L - x) (3L² - 4(L - x)²)/(48EI)
  theta_A: -P L²/(16EI)
  v_max: -P L³/(48EI)
simple_force:
  v:
    - -P b x (L² - b² - x²)/(6L EI)
    - -P a (L - x) (L² - a² - (L - x)²)/(6L EI)
  theta_A: -P a b (L + b)/(6L EI)
  theta_B: P a b (L + a)/(6L EI)
simple_moment:
  v: -M0 x (L² - x²)/(6L EI)
  theta_A: -M0 L/(6EI)
  theta_B: M0 L/(3EI)
  v_max: -M0 L²/(√243 EI)
  x_max: 0.5774 L
simple_uniform:
  v: -q0 x (x³ - 2L x² + L³)/(24EI)
  theta_A: -q0 L³/(24EI)
  v_max: -5 q0 L⁴/(384EI)
simple_half:
  v:
    - -q0 x (16x³ - 24L x² + 9L³)/(384EI)
    - -q0 L (8x³ - 24L x² + 17L² x - L³)/(384EI)
  theta_A: -3 q0 L³/(128EI)
  theta_B: 7 q0 L³/(384EI)
  v_max: -0.006563 q0 L⁴/EI
  x_max: 0.4598 L
simple_rising:
  v: -q0 x (3x⁴ - 10L² x² + 7L⁴)/(360L EI)
  theta_A: -7 q0 L³/(360EI)
  theta_B: q0 L³/(45EI)
  v_max: -0.00652 q0 L⁴/EI
  x_max: 0.5193 L
clamp_tip:
  v: -P x² (3L - x)/(6EI)
  theta_B: -P L²/(2EI)
  v_max: -P L³/(3EI)
clamp_middle:
  v:
    - -P x² (3L/2 - x)/(6EI)
    - -P L² (3x - L/2)/(24EI)
  theta_B: -P L²/(8EI)
  v_max: -5P L³/(48EI)
clamp_uniform:
  v: -q0 x² (x² - 4L x + 6L²)/(24EI)
  theta_B: -q0 L³/(6EI)
  v_max: -q0 L⁴/(8EI)
clamp_moment:
  v: M0 x²/(2EI)
  theta_B: M0 L/EI
  v_max: M0 L²/(2EI)
clamp_half:
  v:
    - -q0 x² (x² - 2L x + 3L²/2)/(24EI)
    - -q0 L³ (4x - L/2)/(192EI)
  theta_B: -q0 L³/(48EI)
  v_max: -7 q0 L⁴/(384EI)
clamp_falling:
  v: -q0 x² (10L³ - 10L² x + 5L x² - x³)/(120L EI)
  theta_B: -q0 L³/(24EI)
  v_max: -q0 L⁴/(30EI)
