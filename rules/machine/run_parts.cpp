#include "rules/machine/run_parts.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace cronlint {
namespace {

constexpr RunParts of_debianutils{"_-"};
constexpr RunParts of_busybox{"_-."};
constexpr RunParts of_fedora{.skipped_endings = "~ , ,v .swp .cfsaved .rpmsave .rpmorig .rpmnew",
                             .has_deny_list = true,
                             .is_script = true};
constexpr RunParts of_bsd{.is_script = true, .name = "periodic"};

}  // namespace

const RunParts& find_run_parts(const Host& host, const Dialect& dialect) {
  if (!host.resolve("/usr/sbin/periodic").empty()) {
    return of_bsd;
  }
  for (const std::string_view path : {"/usr/bin/run-parts", "/bin/run-parts"}) {
    if (shell::ash_shell.names.has(base_name(host.resolve(path)))) {
      return of_busybox;
    }
    if (const auto start = host.read(path, 2)) {
      const RunParts& compiled = host.status(path).hard_links > 1 ? of_busybox : of_debianutils;
      return start == "#!" ? of_fedora : compiled;
    }
  }
  // Else the daemon's own rules for names tell its usual system.
  if (dialect.host.names == HostBehaviour::Names::no_system_files ||
      dialect.host.names == HostBehaviour::Names::all_but_dotted) {
    return of_busybox;
  }
  return dialect.host.names == HostBehaviour::Names::plain_only ? of_debianutils : of_fedora;
}

std::string why_skipped(const RunParts& program, const Host& host, std::string_view path) {
  const std::string_view name = base_name(path);
  if (!program.punctuation.empty() && !consists_of(name, [&](char byte) {
        return is_alphanumeric(byte) || contains(program.punctuation, byte);
      })) {
    return fmt::format("names may hold only letters, digits and any of '{}'", program.punctuation);
  }
  if (name.starts_with('.') ||
      std::ranges::any_of(program.skipped_endings.all(),
                          [&](std::string_view ending) { return name.ends_with(ending); })) {
    return "its name is that of a hidden file or a backup";
  }
  constexpr std::size_t most_bytes = 65'536;
  const std::string denied =
      program.has_deny_list
          ? host.read(fmt::format("{}jobs.deny", path.substr(0, path.size() - name.size())),
                      most_bytes)
                .value_or("")
          : "";
  return std::ranges::count(split(denied, '\n'), name) > 0 ? "jobs.deny lists it" : "";
}

}  // namespace cronlint
