# Grades every folder or zip in submissions/. The marks are in the job's artifacts.
grade:
  image: python:3.12
  timeout: 2h
  variables:
    STUDENTS_SERVER: $CI_SERVER_URL
  script:
    - |
      if [ "$CI_PROJECT_VISIBILITY" != private ]; then
        echo "The sheets give every answer. Make this project private."
        exit 1
      fi
    - python -P -m pip install -r requirements.txt
    - bash ci/fetch.sh
    - bash ci/grade.sh
  artifacts:
    when: always
    access: developer
    expire_in: 30 days
    paths:
      - results/
    reports:
      junit: results/*/junit.xml
