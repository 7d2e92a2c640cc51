#include "linter/docker/base_images.hpp"

#include <array>

namespace cronlint::docker {
namespace {

constexpr System alpine_system{SystemFamily::alpine, "an Alpine image", "busybox",
                               &shell::ash_shell};
constexpr System busybox_system{SystemFamily::busybox, "a BusyBox image", "busybox",
                                &shell::ash_shell};
constexpr System ubuntu_system{SystemFamily::debian, "an Ubuntu image", "ubuntu",
                               &shell::dash_shell};
constexpr System debian_13_system{SystemFamily::debian, "a Debian 13 image", "debian-13",
                                  &shell::new_dash_shell};
constexpr System debian_12_system{SystemFamily::debian, "a Debian 12 image", "debian-12",
                                  &shell::dash_shell};
constexpr System debian_system{SystemFamily::debian, "a Debian image", "debian",
                               &shell::dash_shell};
constexpr System red_hat_system{SystemFamily::red_hat, "a Red Hat or Fedora image", "cronie",
                                &shell::bash_as_sh};
constexpr System arch_system{SystemFamily::arch, "an Arch image", "cronie", &shell::bash_as_sh};
constexpr System suse_system{SystemFamily::suse, "a SUSE image", "cronie", &shell::bash_as_sh};

struct SystemSigns {
  const System* system = nullptr;
  /// Words in an image's name or tag that give the system away.
  WordList words;
  WordList package_managers;
};

/// The first row that fits wins, so `debian:bookworm` has a version.
constexpr auto system_signs = std::to_array<SystemSigns>({
    {&alpine_system, "alpine", "apk"},
    {&busybox_system, "busybox openwrt", "opkg"},
    {&ubuntu_system, "ubuntu resolute noble jammy focal bionic"},
    {&debian_13_system, "trixie debian13"},
    {&debian_12_system, "bookworm debian12"},
    {&red_hat_system, "centos rockylinux almalinux fedora amazonlinux oraclelinux rhel ubi",
     "yum dnf microdnf"},
    {&arch_system, "archlinux", "pacman"},
    {&suse_system, "opensuse suse", "zypper"},
    {&debian_system, "debian forky sid bullseye buster stretch jessie", "apt apt-get aptitude"},
});

struct OfficialImage {
  WordList names;
  /// The system where the tag names none.
  const System* system = &debian_system;
  /// The newest release of each series whose plain tag is Debian 13, as docker-library's
  /// official-images listed them in August 2026.
  WordList on_debian_13;
  std::array<ProgramFolder, 2> folders;
  std::optional<bool> has_bash_on_alpine;
  std::string_view daemon;
};

constexpr std::string_view local_bin_folder = "/usr/local/bin";
constexpr std::array<ProgramFolder, 2> php_folders{
    {{local_bin_folder, "php"}, {"/usr/local/sbin", "php-fpm"}}};

constexpr auto official_images = std::to_array<OfficialImage>({
    {.names = "alpine", .system = &alpine_system, .has_bash_on_alpine = false},
    {.names = "busybox", .system = &busybox_system},
    {.names = "debian buildpack-deps", .on_debian_13 = "13"},
    {.names = "ubuntu mariadb rabbitmq mongo", .system = &ubuntu_system},
    {.names = "centos rockylinux almalinux fedora amazonlinux oraclelinux",
     .system = &red_hat_system},
    {.names = "archlinux", .system = &arch_system},
    {.names = "docker bash caddy", .system = &alpine_system},
    {.names = "python",
     .on_debian_13 = "3.10.21 3.11.16 3.12.14 3.13.15 3.14.7 3.15.0",
     .folders = {{{local_bin_folder, "python python3 pip pip3"}}},
     .has_bash_on_alpine = false},
    {.names = "php",
     .on_debian_13 = "8.2.33 8.3.33 8.4.24 8.5.9 8.6.0",
     .folders = php_folders,
     .has_bash_on_alpine = false},
    {.names = "node",
     .on_debian_13 = "26.7.0",
     .folders = {{{local_bin_folder, "node nodejs npm npx"}}},
     .has_bash_on_alpine = false},
    {.names = "ruby",
     .on_debian_13 = "3.3.12 3.4.10 4.0.6",
     .folders = {{{local_bin_folder, "ruby gem bundle rake"}}},
     .has_bash_on_alpine = false},
    {.names = "golang",
     .on_debian_13 = "1.26.7 1.27.0",
     .folders = {{{"/usr/local/go/bin", "go gofmt"}}},
     .has_bash_on_alpine = false},
    {.names = "perl", .on_debian_13 = "5.40.5 5.42.3 5.44.0"},
    {.names = "rust", .on_debian_13 = "1"},
    {.names = "postgres",
     .on_debian_13 = "14.24 15.19 16.15 17.11 18.6",
     .has_bash_on_alpine = true},
    {.names = "redis", .on_debian_13 = "8.4.6 8.6.6 8.8.2 8.10.1"},
    {.names = "nginx",
     .on_debian_13 = "1.30.4 1.31.4",
     .folders = {{{"/usr/sbin", "nginx"}}},
     .has_bash_on_alpine = false},
    {.names = "httpd", .on_debian_13 = "2.4.68"},
    {.names = "haproxy", .on_debian_13 = "2.6.32 2.8.27 3.0.26 3.2.22 3.3.13 3.4.3"},
    {.names = "memcached", .on_debian_13 = "1.6.45"},
    {.names = "ghost"},
    {.names = "drupal", .on_debian_13 = "10.6.15 11.3.16 11.4.5", .folders = php_folders},
    {.names = "wordpress matomo joomla mediawiki", .folders = php_folders},
    {.names = "nextcloud", .folders = php_folders, .daemon = "busybox"},
    {.names = "eclipse-temurin",
     .system = &ubuntu_system,
     .folders = {{{"/opt/java/openjdk/bin", "java"}}},
     .has_bash_on_alpine = false},
    {.names = "mysql", .system = &red_hat_system},
    {.names = "amazon/aws-cli",
     .system = &red_hat_system,
     .folders = {{{local_bin_folder, "aws"}}}},
});

/// A kind of tag that differs from the image's row above.
struct ImageVariant {
  std::string_view name;
  /// How the tag begins.
  std::string_view tag;
  const System* system = nullptr;
};

constexpr auto image_variants = std::to_array<ImageVariant>({
    {"wordpress", "cli", &alpine_system},
    // Old releases of MySQL were built on Debian, and later ones of the same series were not.
    {"mysql", "5."},
    {"mysql", "8.0."},
});

/// Tags made of these words alone follow the newest release.
constexpr WordList floating_tag_words = "latest stable mainline current slim cli fpm apache zts";

struct ImageReference {
  /// Without the registry, and without `library/`.
  std::string repository;
  std::string tag;
  bool has_digest = false;
};

ImageReference parse_image_reference(std::string_view written) {
  const std::string lowered = lower_case(written.substr(0, written.find('@')));
  std::string_view path = lowered;
  ImageReference reference{.has_digest = contains(written, '@')};
  const std::size_t colon = base_name(path).find(':');
  if (colon != std::string_view::npos) {
    reference.tag = base_name(path).substr(colon + 1);
    path.remove_suffix(reference.tag.size() + 1);
  }
  const std::string_view owner = path.substr(0, path.size() - base_name(path).size());
  if (owner == "library/" || owner.ends_with("/library/")) {
    path = base_name(path);
  } else if (path.starts_with("docker.io/") || path.starts_with("index.docker.io/")) {
    path.remove_prefix(path.find('/') + 1);
  }
  reference.repository = path;
  return reference;
}

/// The runs of letters in a text, and each again with the number after it: `debian:12` gives
/// `debian` and `debian12`.
std::vector<std::string> image_words(std::string_view text) {
  const auto is_no_letter = [](char byte) { return !is_letter(byte); };
  std::vector<std::string> words;
  for (std::size_t offset = skip(text, 0, is_no_letter); offset < text.size();) {
    const Span letters{offset, skip(text, offset, is_letter)};
    const std::size_t number = letters.end + (byte_at(text, letters.end) == ':' ? 1 : 0);
    const Span digits{number, skip(text, number, is_digit)};
    words.emplace_back(letters.of(text));
    if (!digits.empty()) {
      words.push_back(words.back() + std::string(digits.of(text)));
    }
    offset = skip(text, letters.end, is_no_letter);
  }
  return words;
}

const System* system_named_in(std::string_view text) {
  const std::vector<std::string> words = image_words(text);
  for (const SystemSigns& signs : system_signs) {
    if (std::ranges::any_of(words,
                            [&](const std::string& word) { return signs.words.has(word); })) {
      return signs.system;
    }
  }
  return nullptr;
}

/// Whether a tag's version stands for a release or a later one of its series. For 3.12.14, `3.12`
/// and `3.12.15` do, but `3.12.1` does not: it stays as it was built.
bool version_reaches(std::string_view version, std::string_view release) {
  if (release.starts_with(version) && contains(".\n", byte_at(release, version.size()))) {
    return true;
  }
  const std::string_view series = release.substr(0, release.rfind('.') + 1);
  if (series.empty() || !version.starts_with(series)) {
    return false;
  }
  const std::string_view patch = version.substr(series.size());
  return consists_of(patch, is_digit) &&
         parse_digits(patch) >= parse_digits(release.substr(series.size()));
}

bool is_built_on_debian_13(const OfficialImage& image, const ImageReference& reference) {
  // A digest pins an image of any age.
  if (image.on_debian_13.empty() || reference.has_digest) {
    return false;
  }
  const std::string_view tag = reference.tag;
  const std::string_view version =
      tag.substr(0, skip(tag, 0, [](char byte) { return is_digit(byte) || byte == '.'; }));
  if (version.empty()) {
    return std::ranges::all_of(split(tag, '-'), [](std::string_view word) {
      return word.empty() || floating_tag_words.has(word);
    });
  }
  return std::ranges::any_of(image.on_debian_13.all(), [&](std::string_view release) {
    return version_reaches(version, release);
  });
}

const System* system_of_official(const OfficialImage& image, const ImageReference& reference) {
  if (const System* tagged = system_named_in(reference.tag)) {
    return tagged;
  }
  const System* named = system_named_in(reference.repository + ':' + reference.tag);
  if (named != nullptr && named != &debian_system) {
    return named;
  }
  if (contains(reference.tag, opaque_byte)) {
    return named;  // The unknown part may be `alpine`.
  }
  for (const ImageVariant& variant : image_variants) {
    if (variant.name == reference.repository && reference.tag.starts_with(variant.tag)) {
      return variant.system;
    }
  }
  return is_built_on_debian_13(image, reference) ? &debian_13_system : image.system;
}

BaseImage describe_official(const OfficialImage& image, const ImageReference& reference) {
  BaseImage result{
      .system = system_of_official(image, reference), .is_official = true, .daemon = image.daemon};
  if (result.system == &alpine_system) {
    result.has_bash = image.has_bash_on_alpine;
  } else if (result.system != nullptr) {
    result.has_bash = result.system != &busybox_system;
  }
  for (const ProgramFolder& folder : image.folders) {
    if (!folder.programs.empty()) {
      result.program_folders.push_back(folder);
    }
  }
  // The full Python image has Debian's python3 too.
  const bool is_small = result.system == &alpine_system || contains(reference.tag, "slim");
  if (reference.repository == "python" && !is_small) {
    result.program_folders = {{local_bin_folder, "python pip pip3"}};
  }
  return result;
}

}  // namespace

BaseImage describe_base_image(std::string_view reference) {
  // Docker takes 255 bytes for a name and 128 for a tag.
  constexpr std::size_t longest_reference = 1024;
  const ImageReference parsed = parse_image_reference(reference.substr(0, longest_reference));
  for (const OfficialImage& image : official_images) {
    if (!parsed.repository.empty() && image.names.has(parsed.repository)) {
      return describe_official(image, parsed);
    }
  }
  // The owner says nothing, as `debian/tools` may be built on anything. Only SUSE's images, such as
  // `opensuse/leap`, have no other sign.
  std::string signs = std::string(base_name(parsed.repository)) + ':' + parsed.tag;
  if (contains(parsed.repository, "suse/")) {
    signs += " suse";
  }
  return {.system = system_named_in(signs)};
}

const System* system_with_package_manager(std::string_view program) {
  for (const SystemSigns& signs : system_signs) {
    if (!program.empty() && signs.package_managers.has(program)) {
      return signs.system;
    }
  }
  return nullptr;
}

}  // namespace cronlint::docker
