#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/shell/shells.hpp"
#include "core/text/word_list.hpp"

namespace cronlint::docker {

enum class SystemFamily : std::uint8_t { debian, alpine, busybox, red_hat, arch, suse };

/// An operating system, in one version where that matters to cron.
struct System {
  SystemFamily family;
  /// Such as "an Alpine image" or "a Debian 12 image".
  std::string_view label;
  /// That of the daemon which the system has, or installs as its usual cron.
  std::string_view dialect;
  /// What /bin/sh is.
  const shell::Shell* sh = nullptr;
};

/// Programs that an image has in one folder only, and not in /usr/bin or /bin as well.
struct ProgramFolder {
  std::string_view folder;
  WordList programs;
};

/// What is known of the image that a `FROM` names.
struct BaseImage {
  /// Null where neither the name nor the tag tells.
  const System* system = nullptr;
  /// It is in the table of official images, so nobody has added anything to it.
  bool is_official = false;
  /// Unset where that is not known.
  std::optional<bool> has_bash;
  std::vector<ProgramFolder> program_folders;
  /// The dialect of a daemon that the image brings beside its system's, as nextcloud does
  /// BusyBox's.
  std::string_view daemon;
};

/// Takes a reference such as `python:3.13-slim` or `docker.io/library/php@sha256:...`, which may
/// hold `opaque_byte`s.
BaseImage describe_base_image(std::string_view reference);

/// The system that has a package manager such as `apk`, in no particular version. Null for any
/// other program.
const System* system_with_package_manager(std::string_view program);

}  // namespace cronlint::docker
