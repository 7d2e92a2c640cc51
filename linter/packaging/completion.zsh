#compdef cronlint
# Commands, options and their choices come from the program's own --help.

_cronlint_commands() {
  cronlint --help | awk '/^  cronlint / { gsub(/[][]/, "", $2); print $2 }'
}

_cronlint_rules() {
  _values -s , rule ${(fu)"$(COLUMNS='' cronlint rules 2> /dev/null | awk '{ print $1; print $2 }')"}
}

_cronlint_first() {
  _alternative "commands:command:($(_cronlint_commands))" 'files:file:_files'
}

_cronlint_rest() {
  if (( ${words[(I)rules]} )); then _cronlint_rules; else _files; fi
}

local -a options
options=(${(f)"$(cronlint --help | awk '
  BEGIN {
    action["NAMES"] = "_cronlint_rules"; action["DIR"] = "_files -/"; action["ZONE"] = "_time_zone"
    action["FILE"] = action["PATH"] = action["PATTERN"] = "_files"
  }
  /^  --/ {
    name = $1
    value = $2 ~ /^[A-Z]+$|[|]/ ? $2 : ""
    $1 = ""
    if (value != "") $2 = ""
    if ($0 ~ /^ *$/) getline
    sub(/^ +/, "")
    choices = value
    completer = gsub(/[|]/, " ", choices) ? "(" choices ")" : action[value]
    print "*" name (value == "" ? "[" $0 "]" : "=[" $0 "]:value:" completer)
  }')"})

_arguments -S $options '1: :_cronlint_first' '*: :_cronlint_rest'
