#include "linter/docker/base_images.hpp"

#include <boost/test/unit_test.hpp>

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(base_images_test)

using docker::describe_base_image;

std::string_view folder_of(std::string_view image, std::string_view program) {
  for (const docker::ProgramFolder& folder : describe_base_image(image).program_folders) {
    if (folder.programs.has(program)) {
      return folder.folder;
    }
  }
  return "";
}

BOOST_AUTO_TEST_CASE(systems) {
  for (const auto& [image, dialect] : {std::pair{"python", "debian-13"},
                                       {"python:3.14-slim", "debian-13"},
                                       {"python:3.1", "debian"},
                                       {"python:3.8", "debian"},
                                       {"python:3.12.1", "debian"},
                                       {"python:3.12.20", "debian-13"},
                                       {"python:3.13@sha256:00", "debian"},
                                       {"python:3.13-bullseye", "debian"},
                                       {"python:3.14-slim-bookworm", "debian-12"},
                                       {"node:20", "debian"},
                                       {"node:lts", "debian"},
                                       {"node:22-alpine3.21", "busybox"},
                                       {"debian", "debian-13"},
                                       {"debian:12.5-slim", "debian-12"},
                                       {"debian:11", "debian"},
                                       {"ubuntu:24.04", "ubuntu"},
                                       {"wordpress:cli", "busybox"},
                                       {"caddy:2", "busybox"},
                                       {"example.org:5000/library/php:8.4-fpm", "debian-13"},
                                       {"opensuse/leap", "cronie"},
                                       {"example.org/ubi9/ubi-minimal", "cronie"},
                                       {"someone/app:1-alpine", "busybox"},
                                       {"someone/python", "none"},
                                       {"alpine/git", "none"},
                                       {"scratch", "none"},
                                       {"", "none"}}) {
    const docker::System* system = describe_base_image(image).system;
    BOOST_TEST((system == nullptr ? "none" : system->dialect) == dialect, image);
  }
  BOOST_TEST(!describe_base_image(std::string("python:") + opaque_byte).system);
  BOOST_TEST(docker::system_with_package_manager("apk")->label == "an Alpine image");
  BOOST_TEST(!docker::system_with_package_manager("pip"));
}

BOOST_AUTO_TEST_CASE(contents) {
  BOOST_TEST(folder_of("docker.io/library/python:3.13-slim", "python3") == "/usr/local/bin");
  BOOST_TEST(folder_of("python:3.13", "python3") == "");
  BOOST_TEST(folder_of("golang:1.26", "go") == "/usr/local/go/bin");
  BOOST_TEST(folder_of("wordpress:6", "php") == "/usr/local/bin");
  BOOST_TEST(describe_base_image("nextcloud:31-apache").daemon == "busybox");
  BOOST_TEST(!describe_base_image("alpine:3.21").has_bash.value());
  BOOST_TEST(describe_base_image("postgres:17-alpine").has_bash.value());
  BOOST_TEST(!describe_base_image("someone/app:alpine").has_bash.has_value());
  BOOST_TEST(!describe_base_image("someone/app:alpine").is_official);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
