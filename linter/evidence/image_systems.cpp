#include "linter/evidence/image_systems.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

#include "core/crontab/kind.hpp"

namespace cronlint {
namespace {

/// The first that fits wins, so a tag such as "python:3-alpine" beats the image's usual system.
constexpr auto image_systems = std::to_array<ImageSystem>({
    {"alpine", "an Alpine image", "busybox", "apk"},
    {"busybox openwrt", "a BusyBox image", "busybox", "opkg"},
    {"ubuntu jammy noble focal bionic", "an Ubuntu image", "ubuntu"},
    {"trixie debian13", "a Debian 13 image", "debian-13"},
    {"bookworm debian12", "a Debian 12 image", "debian-12"},
    {"centos rockylinux almalinux fedora amazonlinux oraclelinux rhel ubi",
     "a Red Hat or Fedora image", "cronie", "yum dnf microdnf"},
    {"archlinux", "an Arch image", "cronie", "pacman"},
    {"opensuse suse", "a SUSE image", "cronie", "zypper"},
    {"debian bullseye buster stretch", "a Debian image", "debian", "apt apt-get aptitude"},
});

/// Unless a tag says otherwise.
constexpr WordList official_debian_images =
    "python node php ruby perl golang rust nginx httpd postgres redis wordpress drupal "
    "buildpack-deps";

constexpr auto image_daemons = std::to_array<ImageDaemon>({
    {"cron", "Debian's cron", "debian"},
    {"cronie crontabs", "cronie", "cronie"},
    {"supercronic", "supercronic", "supercronic"},
    {"busybox", "busybox crond", "busybox"},
    {"dcron fcron bcron mcron yacron ofelia tinycron jobber go-crond systemd-cron",
     "another daemon"},
});

}  // namespace

const ImageSystem* system_of_image(std::string_view image) {
  image = image.substr(0, image.find('@'));
  // "alpine/git" and "debian/foo" are somebody's images, whose tags alone may tell.
  const std::string_view last = base_name(image);
  const std::string_view name = last.substr(0, last.find(':'));
  std::string words = lower_case(last);
  std::ranges::replace_if(
      words, [](char byte) { return !is_letter(byte); }, ' ');
  const std::string_view tag = last.substr(std::min(name.size() + 1, last.size()));
  words += fmt::format(" {}{} {}", name, tag.substr(0, skip(tag, 0, is_digit)),
                       contains(image, "suse/") ? "suse" : "");
  const bool is_official = !contains(image, '/') || folder_name(image) == "library";
  words += is_official && official_debian_images.has(name) && !contains(tag, '$') ? " debian" : "";
  const std::vector<std::string_view> all = split(words, ' ');
  const auto* found = std::ranges::find_if(image_systems, [&](const ImageSystem& system) {
    return std::ranges::any_of(all, [&](std::string_view word) { return system.names.has(word); });
  });
  return found == image_systems.end() ? nullptr : found;
}

const ImageSystem* system_of_installer(std::string_view program) {
  const auto* found = std::ranges::find_if(
      image_systems, [&](const ImageSystem& system) { return system.installers.has(program); });
  return found == image_systems.end() ? nullptr : found;
}

const ImageDaemon* daemon_of_package(std::string_view name) {
  name = name.substr(0, name.find_first_of("=@:~"));
  const std::string_view stem = name.substr(0, name.find('-'));
  // "cron-apt" is no daemon, but "cronie-1.5" and "supercronic-linux-amd64" are.
  const auto* found = std::ranges::find_if(image_daemons, [&](const ImageDaemon& daemon) {
    return daemon.packages.has(name) || (stem != "cron" && daemon.packages.has(stem));
  });
  return found == image_daemons.end() ? nullptr : found;
}

WordList local_programs_of(std::string_view image) {
  const std::string_view name = image.substr(0, image.find_first_of(":@"));
  // The full Python image has Debian's python3 too.
  if (name == "python") {
    return contains(image, "slim") ? "python python3 pip" : "python pip";
  }
  for (const auto& [known, programs] :
       {std::pair{"node", "node npm npx"}, {"php", "php"}, {"ruby", "ruby bundle rake"}}) {
    if (name == known) {
      return programs;
    }
  }
  return {};
}

}  // namespace cronlint
