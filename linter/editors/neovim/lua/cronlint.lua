local cronlint = {}

local client_id

--- Attaches the current buffer to the language server, which serves all buffers.
function cronlint.attach()
  local config = { name = "cronlint", cmd = vim.g.cronlint_command or { "cronlint", "lsp" } }
  if vim.fn.executable(config.cmd[1]) == 0 then
    vim.notify("cronlint: " .. config.cmd[1] .. " is not installed", vim.log.levels.WARN)
  elseif vim.lsp.start then
    vim.lsp.start(config)
  else
    -- Neovim 0.7 has no vim.lsp.start.
    config.on_exit = function()
      client_id = nil
    end
    client_id = client_id or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(0, client_id)
  end
end

return cronlint
