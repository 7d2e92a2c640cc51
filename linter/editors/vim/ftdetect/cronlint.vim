" Vim itself knows crontab, crontab.* and /etc/cron.d/*.
autocmd BufNewFile,BufRead *.cron,*.crontab,*.cron.d setlocal filetype=crontab
autocmd BufNewFile,BufRead */cron.d/*,*/crontabs/*,/var/spool/cron/* if &filetype =~# '^\(conf\)\?$' | setlocal filetype=crontab | endif
