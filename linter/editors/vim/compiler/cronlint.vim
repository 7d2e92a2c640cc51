" :compiler cronlint, then :make
if exists('current_compiler')
  finish
endif
let current_compiler = 'cronlint'

if exists(':CompilerSet') != 2
  command -nargs=* CompilerSet setlocal <args>
endif

CompilerSet makeprg=cronlint\ check\ --format\ text\ --column-unit\ byte\ --quiet\ %:p:S
CompilerSet errorformat=%f:%l:%c:\ %trror:\ %m,%f:%l:%c:\ %tarning:\ %m,%f:%l:%c:\ %tote:\ %m
