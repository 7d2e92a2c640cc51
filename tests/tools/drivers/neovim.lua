vim.cmd("edit " .. vim.fn.fnameescape(vim.env.FILE))
vim.wait(60000, function()
  return #vim.diagnostic.get(0) > 0
end)
local found = vim.diagnostic.get(0)[1]
local line = vim.fn.getline(found.lnum + 1)
vim.fn.writefile({ line:sub(found.col + 1), found.message }, "result")
