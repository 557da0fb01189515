format: 1
language: en
tasks:
  beam:
    given: {F: force, a: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [3*a, 0]}
      members: [{nodes: [A, C, B], EI: EI}]
      supports: {A: pin, B: roller}
      loads: [{force: F, at: C, direction: down}]
    ask:
      A: reaction(A, up)
      B: reaction(B, up)
      M: moment(A, B)
      w: deflection(A, B)
