#include "rules/machine/file_names.hpp"

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

std::string_view last_suffix(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos ? "" : name.substr(dot + 1);
}

bool is_backup_name(std::string_view name) {
  return name.starts_with('.') || name.starts_with('#') || name.ends_with('~') ||
         is_one_of(last_suffix(name), {"rpmsave", "rpmorig", "rpmnew"});
}

}  // namespace

bool loads_name(HostBehaviour::Names names, std::string_view name) {
  if (names == HostBehaviour::Names::plain_only) {
    return consists_of(name, [](char byte) { return is_identifier(byte) || byte == '-'; });
  }
  return names == HostBehaviour::Names::all_but_hidden
             ? !name.starts_with('.')
             : names == HostBehaviour::Names::all_but_backups && !is_backup_name(name);
}

bool is_parked_name(std::string_view name) {
  const std::string suffix = lower_case(last_suffix(name));
  return is_backup_name(name) || suffix.starts_with("dpkg-") || suffix.starts_with("ucf-") ||
         is_one_of(suffix, {"disabled", "disable", "deactivated", "inactive", "off",  "bak",
                            "backup",   "old",     "orig",        "save",     "swp",  "tmp",
                            "example",  "sample",  "dist",        "cfsaved",  "deny", "allow",
                            "pacsave",  "pacnew",  "apk-new"});
}

}  // namespace cronlint
