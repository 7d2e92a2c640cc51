call cronlint#ale#Define('dockerfile')
