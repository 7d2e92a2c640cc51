#include <array>
#include <cerrno>
#include <csignal>

#include <poll.h>
#include <unistd.h>

#include "linter/cli/make_request.hpp"
#include "linter/commands/commands.hpp"
#include "linter/config/config_finder.hpp"
#include "linter/lsp/server.hpp"
#include "linter/system/disk_tree.hpp"

namespace cronlint {

namespace {

bool is_running(std::optional<int> process) {
  return process > 0 && (kill(*process, 0) == 0 || errno == EPERM);
}

}  // namespace

ExitStatus run_lsp(const Options& options) {
  // Not every editor watches files for a server, so it looks at the configuration when idle.
  constexpr int idle_milliseconds = 1000;
  if (!options.arguments.empty()) {
    return fail("lsp takes no arguments");
  }
  const Request request = make_request(options);
  if (const auto failure = ConfigFinder(disk_tree(), request).check_rule_options()) {
    return fail(failure->message);
  }
  const auto server = lsp::make_server(options, print);
  std::array<char, 65'536> chunk{};
  bool has_seen_client = is_running(options.client_process);
  while (!server->has_exited() && flush_output()) {
    if (pollfd input{STDIN_FILENO, POLLIN, 0}; poll(&input, 1, idle_milliseconds) == 0) {
      const bool is_alive =
          is_running(options.client_process ? options.client_process : server->client_process());
      // One that was never seen may run outside this container.
      if (std::exchange(has_seen_client, is_alive) && !is_alive) {
        break;
      }
      server->reload_changed_configuration();
      continue;
    }
    const ssize_t size = read(STDIN_FILENO, chunk.data(), chunk.size());
    if (size > 0) {
      server->receive({chunk.data(), static_cast<std::size_t>(size)});
      has_seen_client =
          has_seen_client || (!options.client_process && is_running(server->client_process()));
    } else if (size == 0 || (errno != EINTR && errno != EAGAIN)) {
      break;
    }
  }
  return server->was_shut_down() ? ExitStatus::clean : ExitStatus::findings;
}

}  // namespace cronlint
