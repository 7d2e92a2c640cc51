# shellcheck shell=bash
# Completion for cronlint. Commands, options and their choices come from its own --help.

_cronlint() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local program=${COMP_WORDS[0]} commands
  commands=$("$program" --help | awk '/^  cronlint / { gsub(/[][]/, "", $2); printf "%s ", $2 }')
  local command=check words="" prefix=""
  [[ " $commands " != *" ${COMP_WORDS[1]} "* ]] || command=${COMP_WORDS[1]}
  if [[ $previous == --enable || $previous == --disable || $previous == rules ]]; then
    words=$(COLUMNS='' "$program" rules 2> /dev/null | awk '{ print $1; print $2 }' | sort -u)
    prefix=${current%"${current##*,}"}
  elif [[ $previous == --to && $command == convert ]]; then
    words="cron phrase"
  elif [[ $current == -* ]]; then
    words=$("$program" "$command" --help | awk '/^  --/ { print $1 }')
  elif [[ $previous == --* ]]; then
    words=$("$program" --help | awk -v option="$previous" '$1 == option && $2 ~ /\|/ { print $2 }' | tr '|' ' ')
  elif ((COMP_CWORD == 1)); then
    words=$commands
  fi
  mapfile -t COMPREPLY < <(compgen -P "$prefix" -W "$words" -- "${current#"$prefix"}")
  if ((COMP_CWORD == 1 && ${#COMPREPLY[@]} > 0)); then
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$current")
  fi
}

complete -o default -F _cronlint cronlint
