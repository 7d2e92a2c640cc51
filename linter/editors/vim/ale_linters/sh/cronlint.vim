call cronlint#ale#Define('sh')
