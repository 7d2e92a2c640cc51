#pragma once

#include <functional>
#include <memory>
#include <string_view>

#include "linter/cli/options.hpp"

namespace cronlint::lsp {

/// The language server, apart from its streams. No input makes it throw.
class Server {
 public:
  virtual ~Server() = default;

  /// Takes any job set of the client's stream.
  virtual void receive(std::string_view bytes) = 0;
  virtual void reload_changed_configuration() = 0;
  [[nodiscard]] virtual std::optional<int> client_process() const = 0;
  [[nodiscard]] virtual bool was_shut_down() const = 0;
  [[nodiscard]] virtual bool has_exited() const = 0;
};

/// `send` gets whole framed messages.
std::unique_ptr<Server> make_server(const Options& options,
                                    std::function<void(std::string_view)> send);

}  // namespace cronlint::lsp
