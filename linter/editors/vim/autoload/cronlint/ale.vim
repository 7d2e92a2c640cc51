" ALE misreads a language server's columns, so this runs the command.
call ale#Set('crontab_cronlint_executable', 'cronlint')
call ale#Set('crontab_cronlint_options', '')

function! cronlint#ale#GetCommand(options, buffer) abort
  return '%e check --format json --column-unit byte --stdin-filename %s' . a:options
  \ . ale#Pad(ale#Var(a:buffer, 'crontab_cronlint_options')) . ' -'
endfunction

function! cronlint#ale#Handle(buffer, lines) abort
  let l:report = ale#util#FuzzyJSONDecode(a:lines, {})
  let l:items = map(get(l:report, 'failures', []), {_, failure -> {'lnum': 1, 'text': failure.message}})
  for l:found in get(l:report, 'diagnostics', [])
    call add(l:items, {
    \ 'lnum': l:found.start.line,
    \ 'col': l:found.start.column,
    \ 'end_lnum': l:found.end.line,
    \ 'end_col': l:found.end.column - (l:found.end.offset > l:found.start.offset),
    \ 'type': {'error': 'E', 'warning': 'W', 'note': 'I'}[l:found.severity],
    \ 'code': l:found.rule,
    \ 'text': l:found.message,
    \})
  endfor
  return l:items
endfunction

function! cronlint#ale#Define(filetype) abort
  call ale#linter#Define(a:filetype, {
  \ 'name': 'cronlint',
  \ 'executable': {buffer -> ale#Var(buffer, 'crontab_cronlint_executable')},
  \ 'command': function('cronlint#ale#GetCommand', [a:filetype is# 'crontab' ? '' : ' --only-crontabs']),
  \ 'callback': 'cronlint#ale#Handle',
  \})
endfunction
