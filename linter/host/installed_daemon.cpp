#include "linter/host/installed_daemon.hpp"

#include <array>
#include <utility>

#include <fmt/format.h>

#include "core/shell/unquote.hpp"
#include "core/text/word_list.hpp"

namespace cronlint {
namespace {

constexpr auto bsd_signs = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"/bin/freebsd-version", "freebsd"},
    {"/usr/sbin/rcctl", "openbsd"},
    {"/System/Library/CoreServices/SystemVersion.plist", "macos"},
});

/// Of the last `NAME=value` line in the first of the files that has one.
std::string read_setting(const Host& host, std::initializer_list<std::string_view> paths,
                         std::string_view name) {
  constexpr std::size_t most_bytes = 65'536;
  for (const std::string_view path : paths) {
    const std::string text = "\n" + host.read(path, most_bytes).value_or("") + "\n";
    if (const std::size_t found = text.rfind(fmt::format("\n{}=", name));
        found != std::string::npos) {
      const std::size_t begin = found + name.size() + 2;
      return std::string(shell::without_quotes(trim(Span{begin, text.find('\n', begin)}.of(text))));
    }
  }
  return {};
}

std::string_view detect_debian(const Host& host) {
  const auto release = [&](std::string_view name) {
    return read_setting(host, {"/etc/os-release", "/usr/lib/os-release"}, name);
  };
  const std::string start =
      read_setting(host,
                   {"/etc/systemd/system/cron.service", "/lib/systemd/system/cron.service",
                    "/usr/lib/systemd/system/cron.service"},
                   "ExecStart");
  const std::string options = start + " " + read_setting(host, {"/etc/default/cron"}, "EXTRA_OPTS");
  const std::string stated = release("VERSION_ID");
  const std::string number =
      stated.empty() ? host.read("/etc/debian_version", 16).value_or("") : stated;
  const int version = parse_digits(number.substr(0, skip(number, 0, is_digit)));
  const std::string system = release("ID");
  if (WordList(options.c_str()).has("-P") ||
      (start.empty() && system == "ubuntu" && version >= 22)) {
    return "ubuntu";
  }
  if (version == 0 || !is_one_of(system, {"debian", "raspbian", ""})) {
    return "debian";
  }
  return version <= 12 ? "debian-12" : "debian-13";
}

}  // namespace

std::string_view detect_daemon(const Host& host) {
  const auto has = [&](std::string_view path) { return !host.resolve(path).empty(); };
  for (const auto& [sign, dialect] : bsd_signs) {
    if (has(sign)) {
      return dialect;
    }
  }
  // SUSE installs cronie under the name "cron". Only cronie comes with cronnext.
  if (has("/usr/sbin/cron")) {
    return has("/usr/bin/cronnext") || has("/usr/bin/zypper") ? "cronie" : detect_debian(host);
  }
  for (const std::string_view path :
       {"/usr/sbin/crond", "/sbin/crond", "/usr/bin/crond", "/bin/crond"}) {
    const FileStatus status = host.status(path);
    // The BusyBox image makes its programs hard links.
    if (base_name(host.resolve(path)) == "busybox" ||
        (status.hard_links > 1 && has("/bin/busybox"))) {
      return "busybox";
    }
    if (status.type == FileStatus::Type::regular) {
      return "cronie";
    }
  }
  return has("/bin/busybox") && has("/etc/crontabs") ? "busybox" : "generic";
}

}  // namespace cronlint
