call cronlint#ale#Define('crontab')
