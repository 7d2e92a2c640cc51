call cronlint#ale#Define('yaml')
