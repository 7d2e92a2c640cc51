// The part of the follower that finds, reads and writes a machine's files.

#include "core/crontab/placeholders.hpp"
#include "core/crontab/places.hpp"
#include "linter/follow/follower.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

/// `$RPM_BUILD_ROOT/etc/cron.d/a` is `/etc/cron.d/a` on some machine.
std::optional<std::string> cron_path_below_unknown_root(const std::string& path) {
  const std::size_t unknown_end = path.find(opaque_byte, 2);
  if (byte_at(path, 1) != opaque_byte || unknown_end == std::string::npos) {
    return std::nullopt;
  }
  const std::string rest = resolve_path("/", path.substr(unknown_end + 1));
  const bool is_cron_place = place_of(rest) || place_of(rest + "/file");
  return is_cron_place ? std::optional{rest} : std::nullopt;
}

}  // namespace

std::string Follower::path_of(std::string_view symbol) const {
  constexpr std::size_t longest_path = 4096;
  if (symbol.size() + folder.size() > longest_path) {
    return "/" + unknown_symbol("long");
  }
  if (symbol.starts_with("~/")) {
    return resolve_path("/" + unknown_symbol("HOME"), symbol.substr(2));
  }
  // A word that begins with something unknown is taken for an absolute path.
  std::string path = resolve_path(symbol.starts_with(opaque_byte) ? "/" : folder, symbol);
  if (!has_placeholder(path) || path.starts_with(checkout_folder())) {
    return path;
  }
  return cron_path_below_unknown_root(path).value_or(path);
}

std::optional<MachineFile> Follower::find_file(const std::string& path) const {
  auto file = machine.files.find(path);
  if (file || machine.type != Machine::Type::unknown_host || byte_at(path, 1) != opaque_byte) {
    return file;
  }
  // An install script names the repository's files from its own folder, from the top, or from a
  // folder that it has worked out in some way.
  const std::string rest = path.substr(std::min(path.find('/', 1), path.size()));
  for (std::string start = machine.folder; !file && start.starts_with(checkout_folder());
       start = parent_path(start)) {
    const auto below_own = path_below(machine.folder, path);
    file = machine.files.find(below_own ? join_path(start, *below_own) : start + rest);
  }
  return file;
}

const Content* Follower::read_file(const std::string& path) {
  ContentStore& contents = following.checkout.contents();
  if (path == "/dev/null") {
    return nullptr;
  }
  const std::optional<MachineFile> file = find_file(path);
  const Content* content = contents.unknown();
  if (file) {
    content = file->copy ? contents.add({*file->copy}) : file->content;
  }
  return place_of(path) ? contents.from_cron(content) : content;
}

void Follower::write_file(const std::string& path, const Content* content, Writing writing,
                          const Cause& cause) {
  ContentStore& contents = following.checkout.contents();
  if (path.starts_with("/dev/") || path.starts_with("/proc/")) {
    return;
  }
  const std::optional<MachineFile> before = machine.files.find(path);
  const bool is_new = !before && machine.knows_new_files() && path != system_crontab;
  MachineFile file{.content = content, .writer = cause};
  if (before) {
    file.access = before->access;
  } else if (is_new) {
    file.access = {0644, user};
  }
  const Content* earlier = is_new ? nullptr : read_file(path);
  if (writing == Writing::appends) {
    file.content = contents.join(earlier, content);
    if (before) {
      file.writer = before->writer;
      file.is_written_by_crontab = before->is_written_by_crontab;
    }
  } else if (before && !is_certain()) {
    file.content = contents.either(earlier, content);
  }
  machine.files.put(path, std::move(file));
}

}  // namespace cronlint
