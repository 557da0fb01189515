# Grades every folder or zip in submissions/. The marks are in the artifact "results".
name: grade

on: [push, workflow_dispatch]

permissions:
  contents: read

jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - name: Refuse a repository that is not private
        if: github.event.repository.visibility != 'private'
        run: |
          echo "::error::The sheets give every answer. Make this repository private."
          exit 1
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
          cache: pip
      - run: python -P -m pip install -r requirements.txt
      - run: bash ci/fetch.sh
        env:
          STUDENTS_SERVER: ${{ github.server_url }}
          STUDENTS_TOKEN: ${{ secrets.STUDENTS_TOKEN }}
      - run: bash ci/grade.sh
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: results
          path: results/
          retention-days: 30
