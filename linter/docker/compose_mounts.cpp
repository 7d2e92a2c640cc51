#include "linter/docker/compose_mounts.hpp"

#include "core/text/ascii.hpp"
#include "linter/docker/quotings.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint::docker {
namespace {

/// Reads `TARGET`, `SOURCE:TARGET` or `SOURCE:TARGET:MODE`.
ServiceMount short_form_volume(std::string_view folder, std::string_view text) {
  const bool has_drive = is_letter(byte_at(text, 0)) && byte_at(text, 1) == ':' &&
                         (byte_at(text, 2) == '\\' || text.find(":/", 2) != std::string_view::npos);
  const std::size_t colon = text.find(':', has_drive ? 2 : 0);
  if (colon == std::string_view::npos) {
    return {.target = std::string(text)};
  }
  const std::string_view rest = text.substr(colon + 1);
  ServiceMount mount{.target = std::string(rest.substr(0, rest.find(':')))};
  // Anything else names a volume.
  if (text.starts_with('.') || text.starts_with('/')) {
    mount.source = compose_host_path(folder, text.substr(0, colon));
  }
  return mount;
}

ServiceMount read_compose_volume(ComposeProject& project, const ComposeOrigin& origin,
                                 const yaml::Node* item) {
  if (item->type == yaml::Node::Type::scalar) {
    return short_form_volume(origin.source->folder, project.text(origin, item));
  }
  const ComposeMembers members = project.members(item);
  ServiceMount mount{.target = project.text(origin, value_at(members, "target"))};
  if (project.text(origin, value_at(members, "type")) == "bind") {
    mount.source =
        compose_host_path(origin.source->folder, project.text(origin, value_at(members, "source")));
  }
  return mount;
}

/// Fills in the file or the content that the top-level `configs` or `secrets` give a name.
void add_config_definition(ComposeProject& project, const ComposeOrigin& user, bool is_secret,
                           std::string_view name, ServiceMount& mount) {
  const auto definition_in = [&](const ComposeSource* source) -> const yaml::Node* {
    if (source == nullptr) {
      return nullptr;
    }
    return value_at(is_secret ? source->secrets : source->configs, name);
  };
  ComposeOrigin origin{&project.given()};
  if (definition_in(origin.source) == nullptr) {
    origin = {user.source, mount.span};
  }
  if (definition_in(origin.source) == nullptr) {
    origin.source = project.main_file();
  }
  const ComposeMembers members = project.members(definition_in(origin.source));
  if (const yaml::Node* file = value_at(members, "file")) {
    mount.source = compose_host_path(origin.source->folder, project.text(origin, file));
  } else if (const yaml::Node* content = value_at(members, "content")) {
    mount.content = project.value(origin, *content);
  } else if (const yaml::Node* variable = value_at(members, "environment")) {
    const auto found = project.variables().find(project.text(origin, variable));
    if (found != project.variables().end() && project.allowance().spend(found->second.size())) {
      mount.content.emplace().put(found->second, origin.stand_in.value_or(variable->span),
                                  refuse_every_edit);
    }
  }
}

ServiceMount read_compose_config(ComposeProject& project, const ComposeOrigin& origin,
                                 bool is_secret, const yaml::Node* item) {
  const ComposeMembers members = project.members(item);
  const std::string name =
      project.text(origin, members.empty() ? item : value_at(members, "source"));
  ServiceMount mount{.target = project.text(origin, value_at(members, "target")),
                     .span = origin.stand_in.value_or(item->span)};
  if (mount.target.empty()) {
    mount.target = name;
  }
  const bool may_be_absolute =
      mount.target.starts_with('/') || mount.target.starts_with(opaque_byte);
  if (!mount.target.empty() && !may_be_absolute) {
    mount.target = join_path(is_secret ? "/run/secrets" : "/", mount.target);
  }
  add_config_definition(project, origin, is_secret, name, mount);
  return mount;
}

}  // namespace

std::string compose_host_path(std::string_view folder, std::string_view path) {
  constexpr std::size_t longest_path = 4096;
  const bool is_unknown = path.starts_with('~') || contains(path, opaque_byte);
  if (path.empty() || path.size() > longest_path || is_unknown) {
    return {};
  }
  return resolve_path(folder, path);
}

std::vector<ServiceMount> read_compose_mounts(ComposeProject& project, const ComposeOrigin& origin,
                                              std::string_view key, const yaml::Node* list) {
  std::vector<ServiceMount> mounts;
  for (const yaml::Node* item : project.items(list)) {
    ServiceMount mount;
    if (key == "volumes") {
      mount = read_compose_volume(project, origin, item);
    } else if (key == "tmpfs") {
      const std::string text = project.text(origin, item);
      mount.target = text.substr(0, text.find(':'));
    } else {
      mount = read_compose_config(project, origin, key == "secrets", item);
    }
    mount.span = origin.stand_in.value_or(item->span);
    while (mount.target.size() > 1 && mount.target.ends_with('/')) {
      mount.target.pop_back();
    }
    if (!mount.target.empty() && project.allowance().spend(mount.source.size())) {
      mounts.push_back(std::move(mount));
    }
  }
  return mounts;
}

}  // namespace cronlint::docker
