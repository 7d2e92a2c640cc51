set encoding=utf-8 shell=/bin/sh
set runtimepath^=$EDITORS/vim
filetype plugin on

function! s:Finish(lines) abort
  call writefile(a:lines, 'result')
  quitall!
endfunction

function! s:Land(item) abort
  call cursor(a:item.lnum, a:item.col)
  call s:Finish([getline('.')[col('.') - 1:], a:item.text])
endfunction

function! Compiler() abort
  execute 'edit' fnameescape($FILE)
  compiler cronlint
  silent make
  call s:Land(getqflist()[0])
endfunction

function! Ale() abort
  execute 'set runtimepath+=' . fnamemodify(findfile('ale.vim', '/usr/share/vim-ale/plugin,/usr/share/vim/**/ale/plugin'), ':h:h')
  runtime plugin/ale.vim
  execute 'edit' fnameescape($FILE)
  ALELint
  for l:attempt in range(600)
    if !empty(ale#engine#GetLoclist(bufnr('')))
      break
    endif
    sleep 100m
  endfor
  call s:Land(ale#engine#GetLoclist(bufnr(''))[0])
endfunction

function! FileTypes(names) abort
  let l:types = []
  for l:name in a:names
    execute 'edit' l:name
    call add(l:types, &filetype)
  endfor
  call s:Finish(l:types)
endfunction
