"""What the tutor reads, on the cohort page and in the terminal."""

from checker.cohort.overview import Suspicion
from checker.language import Message

WORDS = {
    "cohort": Message("Cohort", "Kursübersicht"),
    "marked": Message("marked", "bewertet"),
    "mean": Message("mean", "Mittelwert"),
    "median": Message("median", "Median"),
    "to_look_at": Message("to look at", "zu prüfen"),
    "suspects": Message("Is the sheet right?", "Stimmt das Blatt?"),
    "their_answer": Message("Their answer", "Deren Antwort"),
    "notices": Message("Before you upload", "Vor dem Hochladen"),
    "spread": Message("Spread of marks", "Verteilung der Punkte"),
    "points": Message("Points", "Punkte"),
    "answers": Message("Answers", "Antworten"),
    "success": Message(
        "The share of readable submissions at full points, and the commonest diagnoses.",
        "Der Anteil der lesbaren Abgaben mit voller Punktzahl und die häufigsten Diagnosen.",
    ),
    "looks": Message("Need a human look", "Von Hand zu prüfen"),
    "settle": Message(
        "An entry in the corrections file, even a comment alone, settles a submission.",
        "Ein Eintrag in der Korrekturdatei, auch nur ein Kommentar, erledigt eine Abgabe.",
    ),
    "corrections": Message("Your corrections", "Ihre Korrekturen"),
    "students": Message("All students", "Alle Studierenden"),
    "student": Message("Student", "Person"),
    "late": Message("late", "verspätet"),
}
STATUSES = {
    "marked": Message("", ""),
    "corrected": Message("corrected", "korrigiert"),
    "look": Message("look", "prüfen"),
    "failed": Message("not marked", "nicht bewertet"),
    "absent": Message("no submission", "keine Abgabe"),
}
_DIAGNOSES = {
    "sign": Message("sign", "Vorzeichen"),
    "unit": Message("unit", "Einheit"),
    "dimension": Message("dimension", "Dimension"),
    "power_of_ten": Message("power of ten", "Zehnerpotenz"),
    "rounding": Message("rounding", "Rundung"),
    "degrees": Message("degrees and radians", "Grad und Bogenmaß"),
    "missing_load": Message("load left out", "Last vergessen"),
    "lever_arm": Message("lever arm", "Hebelarm"),
    "steiner": Message("parallel-axis term", "Steiner-Anteil"),
    "boundary_condition": Message("boundary condition", "Randbedingung"),
    "transition_condition": Message("transition condition", "Übergangsbedingung"),
    "differential_relation": Message("differential relation", "Differentialbeziehung"),
    "equilibrium": Message("equilibrium", "Gleichgewicht"),
    "constants": Message("constants of integration", "Integrationskonstanten"),
    "hole": Message("hole", "Aussparung"),
    "radius_diameter": Message("radius and diameter", "Radius und Durchmesser"),
    "swapped_sides": Message("sides swapped", "Seiten vertauscht"),
    "incomplete": Message("incomplete", "unvollständig"),
    "ambiguous": Message("ambiguous", "mehrdeutig"),
    "unknown_name": Message("unknown name", "unbekannter Name"),
}


def diagnosis_text(code: str, language: str) -> str:
    return _DIAGNOSES[code](language) if code in _DIAGNOSES else code.replace("_", " ")


def suspicion_text(suspicion: Suspicion, language: str) -> str:
    agreeing, answered, right = suspicion.agreeing, suspicion.answered, suspicion.right
    if not agreeing:
        return Message(
            f"None of {answered} answers agrees with the sheet.",
            f"Keine von {answered} Antworten stimmt mit dem Blatt überein.",
        )(language)
    return Message(
        f"{agreeing} of {answered} answers agree with each other and not with the sheet; "
        f"{right} agree with the sheet.",
        f"{agreeing} von {answered} Antworten stimmen untereinander überein, aber nicht mit dem Blatt; "
        f"{right} stimmen mit dem Blatt überein.",
    )(language)
