# pre-commit hides the output of a hook that passes, so these fail on warnings too.
- id: cronlint
  name: cronlint
  description: Check crontabs. Builds cronlint on first use.
  entry: linter/hook/cronlint-hook check --fail-on warning --force-exclude
  language: script
  files: &crontabs |
    (?x)(
      (^|/)crontab(\.[^/]*)?$
      | \.(cron|crontab|cron\.d)(\.(j2|jinja2?|erb|epp|tpl|tmpl|gotmpl|template|tt|in|mas|tftpl|dist|example|sample))?$
      | (^|/)(cron\.d|crontabs)/[^/]+$
    )

- id: cronlint-system
  name: cronlint
  description: Check crontabs with the installed cronlint.
  entry: cronlint check --fail-on warning --force-exclude
  language: system
  files: *crontabs
