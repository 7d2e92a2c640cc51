vim.api.nvim_create_autocmd({ "FileType", "BufWritePost" }, {
  group = vim.api.nvim_create_augroup("cronlint", {}),
  callback = function()
    require("cronlint").attach_if_relevant()
  end,
})
