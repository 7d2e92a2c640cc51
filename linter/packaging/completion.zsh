#compdef cronlint

_cronlint_rules() {
  _values -s , rule ${(fu)"$(cronlint rules | awk '{ print $1; print $2 }')"}
}

_cronlint_first() {
  _alternative 'commands:command:(check explain next convert timeline rules lsp)' 'files:file:_files'
}

_cronlint_rest() {
  if (( ${words[(I)rules]} )); then _cronlint_rules; else _files; fi
}

_arguments -S \
  '--dialect=[the daemon]:dialect:(generic posix debian cronie busybox supercronic quartz)' \
  '--kind=[whether a user follows the schedule]:kind:(auto user system)' \
  '--format=[the output format]:format:(text rich json sarif github gitlab checkstyle)' \
  '--column-unit=[what columns count]:unit:(char byte utf16 display)' \
  '--fail-on=[the least severity that fails]:severity:(error warning note never)' \
  '*--enable=[turn on rules or families]:rule:_cronlint_rules' \
  '*--disable=[turn off rules or families]:rule:_cronlint_rules' \
  '--fix[apply safe fixes]' \
  '--unsafe-fixes[apply unsafe fixes too]' \
  '--diff[print the fixes as a diff]' \
  '--host[check the installed crontabs]' \
  '--root=[check an unpacked image]:folder:_files -/' \
  '--stdin-filename=[treat standard input as this file]:file:_files' \
  '--force-exclude[skip named files that are excluded]' \
  '--config=[the configuration]:file:_files' \
  '--no-config[read no configuration]' \
  '--from=[runs after this time]:time:' \
  '--to=[runs up to this time, or the form to convert to]:time or form:(cron phrase)' \
  '--count=[how many runs]:count:' \
  '--previous[go backwards]' \
  '--tz=[the time zone]:zone:_time_zone' \
  '--week[show seven days]' \
  '--stdio[has no effect]' \
  '--color=[when to use colour]:when:(auto always never)' \
  {-q,--quiet}'[no summary]' \
  '*'{-v,--verbose}'[log to standard error]' \
  '--version[print the version]' \
  {-h,--help}'[print help]' \
  '1: :_cronlint_first' \
  '*: :_cronlint_rest'
