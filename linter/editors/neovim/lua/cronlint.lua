local cronlint = {}

local client_id

--- Attaches the current buffer to the one language server that serves all buffers.
function cronlint.attach()
  local command = vim.g.cronlint_command or { "cronlint", "lsp" }
  if vim.fn.executable(command[1]) == 0 then
    vim.notify("cronlint: " .. command[1] .. " is not installed", vim.log.levels.WARN)
    return
  end
  local config = { name = "cronlint", cmd = command }
  if vim.lsp.start then
    -- Left to itself, Neovim 0.10 reuses only a server that has a root folder.
    vim.lsp.start(config, {
      reuse_client = function(client)
        return client.name == config.name
      end,
    })
  else
    -- Neovim 0.7 has no vim.lsp.start.
    config.on_exit = function()
      client_id = nil
    end
    client_id = client_id or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(0, client_id)
  end
end

--- The same for YAML, a Dockerfile or a script, if it mentions cron.
function cronlint.attach_if_relevant()
  local hosts = { yaml = true, helm = true, dockerfile = true, sh = true, bash = true }
  if hosts[vim.bo.filetype:match("^[^.]*")] and vim.fn.search("\\ccron", "nw") > 0 then
    cronlint.attach()
  end
end

return cronlint
