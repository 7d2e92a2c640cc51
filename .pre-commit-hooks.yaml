# pre-commit hides the output of a hook that passes, so these fail on warnings too.
# They take all files and let the program choose. With "types: [text]" they would miss a crontab in UTF-16.
# One process gets all the files, so that a crontab on which several depend is checked once. It uses every core.
- id: cronlint
  name: cronlint
  description: Check crontabs. Builds cronlint on first use.
  entry: linter/hook/cronlint-hook check --fail-on warning --only-crontabs
  language: script
  require_serial: true

- id: cronlint-system
  name: cronlint
  description: Check crontabs with the installed cronlint.
  entry: cronlint check --fail-on warning --only-crontabs
  language: system
  require_serial: true
