#include "linter/docker/compose.hpp"

#include <set>

#include "linter/docker/compose_mounts.hpp"
#include "linter/docker/quotings.hpp"
#include "linter/docker/words.hpp"

namespace cronlint::docker {
namespace {

constexpr std::size_t longest_extends_chain = 32;
/// What a word or a variable counts for in the allowance, beside its text.
constexpr std::size_t compose_entry_cost = 32;

/// One definition of a service. `extends` and override files stack several.
struct ServiceLayer {
  ComposeOrigin origin;
  const yaml::Node* node = nullptr;
  ComposeMembers members;
};

/// Adds a service's definition, and then those that it extends. A loop ends where it closes.
void add_service_layers(ComposeProject& project, ComposeOrigin origin, std::string name,
                        std::vector<ServiceLayer>& layers) {
  while (origin.source != nullptr) {
    const yaml::Node* node = value_at(origin.source->services, name);
    if (node == nullptr || std::ranges::count(layers, node, &ServiceLayer::node) > 0) {
      return;
    }
    if (layers.size() == longest_extends_chain) {
      project.mark_past_limit();
      return;
    }
    layers.push_back({origin, node, project.members(node)});
    const auto extends = layers.back().members.find("extends");
    if (extends == layers.back().members.end()) {
      return;
    }
    if (extends->second.is_scalar()) {
      name = project.text(origin, extends->second.value);
      continue;
    }
    const ComposeMembers base = project.members(extends->second.value);
    name = project.text(origin, value_at(base, "service"));
    if (const yaml::Node* file = value_at(base, "file")) {
      origin.source = project.compose_file(
          compose_host_path(origin.source->folder, project.text(origin, file)));
      if (origin.source == &project.given()) {
        origin.stand_in.reset();
      } else if (!origin.stand_in) {
        origin.stand_in = base.at("file").key->span;
      }
    }
  }
}

/// Whether a key's value has a tag such as `!reset`. YAML nodes record only the tags of scalars.
bool value_has_tag(std::string_view text, const yaml::Node& key, std::string_view tag) {
  const std::size_t value =
      skip(text, key.span.end, [](char byte) { return byte == ':' || is_spacing(byte); });
  return text.substr(std::min(value, text.size())).starts_with(tag);
}

/// Puts a service together from its layers, the most basic one first.
class ServiceAssembler {
 public:
  explicit ServiceAssembler(ComposeProject& project) : project_(project) {}

  void apply(const ServiceLayer& layer) {
    origin_ = layer.origin;
    for (const auto& [key, member] : layer.members) {
      // A null command stands for the image's own. Any other null changes nothing.
      const bool is_null_command =
          is_null_node(member.value) && is_one_of(key, {"command", "entrypoint"});
      if (is_reset(member) || is_overridden(member) || is_null_command) {
        discard(key);
      }
      if (!is_reset(member) && !is_null_node(member.value)) {
        apply_member(key, member);
      }
    }
  }

  /// The services that `volumes_from` names.
  [[nodiscard]] const std::vector<std::string>& lenders() const { return lenders_; }

  /// Adds the volumes of another service, which give way to this one's own.
  void borrow_volumes(const ServiceAssembler& lender) {
    for (const auto& [key, mount] : lender.mounts_) {
      if (key == "volumes") {
        borrowed_.push_back(mount);
      }
    }
  }

  Service finish() {
    // `environment` wins over every `env_file`, whichever layer names it.
    service_.environment.merge(from_env_files_);
    std::map<std::string, ServiceMount> by_target;
    for (const ServiceMount& mount : borrowed_) {
      by_target.insert_or_assign(mount.target, mount);
    }
    for (auto& [key, mount] : mounts_) {
      by_target.insert_or_assign(std::string(mount.target), std::move(mount));
    }
    for (auto& [target, mount] : by_target) {
      service_.mounts.push_back(std::move(mount));
    }
    if (service_.build) {
      finish_build(*service_.build);
    }
    return std::move(service_);
  }

 private:
  using Environment = decltype(Service::environment);

  /// `!reset` removes what earlier layers have set, and its own value is ignored.
  [[nodiscard]] bool is_reset(yaml::Member member) const {
    return value_has_tag(origin_.source->text, *member.key, "!reset");
  }

  /// `!override` replaces what earlier layers have set, and does not merge with it.
  [[nodiscard]] bool is_overridden(yaml::Member member) const {
    return value_has_tag(origin_.source->text, *member.key, "!override");
  }

  std::string* text_setting(std::string_view key) {
    for (const auto& [name, setting] : {std::pair{"image", &service_.image},
                                        {"user", &service_.user},
                                        {"working_dir", &service_.working_dir},
                                        // Version 1 has this beside `build`.
                                        {"dockerfile", &dockerfile_}}) {
      if (key == name) {
        return setting;
      }
    }
    return nullptr;
  }

  void discard(std::string_view key) {
    if (std::string* setting = text_setting(key)) {
      setting->clear();
    } else if (key == "build") {
      service_.build.reset();
      dockerfile_ = "Dockerfile";
    } else if (key == "command") {
      service_.command.reset();
    } else if (key == "entrypoint") {
      service_.entrypoint.reset();
    } else if (key == "environment") {
      service_.environment.clear();
    } else if (key == "env_file") {
      from_env_files_.clear();
    } else if (key == "volumes_from") {
      lenders_.clear();
    } else if (is_mount_key(key)) {
      std::erase_if(mounts_, [&](const auto& entry) { return entry.first == key; });
    }
  }

  static bool is_mount_key(std::string_view key) {
    return is_one_of(key, {"volumes", "tmpfs", "configs", "secrets"});
  }

  void apply_member(std::string_view key, yaml::Member member) {
    if (std::string* setting = text_setting(key)) {
      *setting = project_.text(origin_, member.value);
    } else if (key == "build") {
      apply_build(member);
    } else if (key == "command") {
      service_.command = command_words(member);
    } else if (key == "entrypoint") {
      service_.entrypoint = command_words(member);
    } else if (key == "environment") {
      read_variables(member.value, service_.environment);
    } else if (key == "env_file") {
      apply_env_files(member);
    } else if (key == "volumes_from") {
      for (const yaml::Node* item : project_.items(member.value)) {
        const std::string text = project_.text(origin_, item);
        lenders_.push_back(text.substr(0, text.find(':')));  // ":ro" may follow the name.
      }
    } else if (is_mount_key(key)) {
      for (ServiceMount& mount : read_compose_mounts(project_, origin_, key, member.value)) {
        mounts_.emplace_back(key, std::move(mount));
      }
    }
  }

  std::vector<MappedText> command_words(yaml::Member member) {
    std::vector<MappedText> words;
    if (!member.is_scalar()) {
      for (const yaml::Node* item : project_.items(member.value)) {
        words.push_back(project_.value(origin_, *item));
      }
      return words;
    }
    // An edit here would need the word's quoting as well as YAML's.
    const MappedText line = project_.value(origin_, *member.value, only_inert_text);
    std::size_t offset = skip(line.text, 0, is_spacing);
    while (offset < line.text.size() && project_.allowance().spend(compose_entry_cost)) {
      const Span word{offset, quoted_word_end(line.text, offset, '\\')};
      words.push_back(without_quotes(line, word, '\\'));
      offset = skip(line.text, word.end, is_spacing);
    }
    return words;
  }

  /// Reads a mapping, or a list of `NAME=value`.
  void read_variables(const yaml::Node* node, Environment& variables) {
    if (node != nullptr && node->type == yaml::Node::Type::mapping) {
      for (const auto& [name, member] : project_.members(node)) {
        if (is_reset(member)) {
          variables.erase(std::string(name));
          continue;
        }
        std::optional<MappedText>& value = variables[std::string(name)];
        value.reset();
        if (!is_null_node(member.value)) {
          value = project_.value(origin_, *member.value);
        }
      }
      return;
    }
    for (const yaml::Node* item : project_.items(node)) {
      const MappedText entry = project_.value(origin_, *item);
      const std::size_t equals = entry.text.find('=');
      std::optional<MappedText>& value = variables[entry.text.substr(0, equals)];
      value.reset();
      if (equals != std::string::npos) {
        value = slice(entry, {equals + 1, entry.text.size()});
      }
    }
  }

  void apply_env_files(yaml::Member member) {
    for (const yaml::Node* item : project_.items(member.value)) {
      const yaml::Node* path = item;
      EnvFormat format = EnvFormat::compose;
      if (item->type == yaml::Node::Type::mapping) {
        const ComposeMembers members = project_.members(item);
        path = value_at(members, "path");
        if (project_.text(origin_, value_at(members, "format")) == "raw") {
          format = EnvFormat::raw;
        }
      }
      const ComposeVariables* variables = project_.env_file(
          compose_host_path(origin_.source->folder, project_.text(origin_, path)), format);
      if (variables == nullptr) {
        continue;
      }
      for (const auto& [name, text] : *variables) {
        if (!project_.allowance().spend(compose_entry_cost + name.size() + text.size())) {
          return;
        }
        from_env_files_[name].emplace().put(text, origin_.stand_in.value_or(member.key->span),
                                            refuse_every_edit);
      }
    }
  }

  /// Restores the default of each tagged setting, and takes those that are reset out of `members`.
  void discard_tagged_build_settings(ComposeMembers& members, ServiceBuild& build) {
    for (const auto& [key, member] : members) {
      if (!is_reset(member) && !is_overridden(member)) {
        continue;
      }
      if (key == "context") {
        build.context = origin_.source->folder;
      } else if (key == "dockerfile") {
        dockerfile_ = "Dockerfile";
      } else if (key == "target") {
        build.target.clear();
      } else if (key == "args") {
        build.arguments.clear();
      }
    }
    std::erase_if(members, [&](const auto& entry) { return is_reset(entry.second); });
  }

  void apply_build(yaml::Member member) {
    if (!service_.build) {
      service_.build = ServiceBuild{.context = origin_.source->folder};
    }
    ServiceBuild& build = *service_.build;
    ComposeMembers members = project_.members(member.value);
    discard_tagged_build_settings(members, build);
    if (const yaml::Node* context =
            member.is_scalar() ? member.value : value_at(members, "context")) {
      const std::string path = project_.text(origin_, context);
      const bool is_remote =
          contains(path, "://") || path.starts_with("git@") || path.starts_with("github.com/");
      build.context.clear();
      if (!is_remote) {
        build.context = compose_host_path(origin_.source->folder, path.empty() ? "." : path);
      }
    }
    if (const yaml::Node* dockerfile = value_at(members, "dockerfile")) {
      dockerfile_ = project_.text(origin_, dockerfile);
    } else if (members.contains("dockerfile_inline")) {
      dockerfile_.clear();
    }
    if (const yaml::Node* target = value_at(members, "target")) {
      build.target = project_.text(origin_, target);
    }
    Environment arguments;
    read_variables(value_at(members, "args"), arguments);
    for (const auto& [name, argument] : project_.members(value_at(members, "args"))) {
      if (is_reset(argument)) {
        build.arguments.erase(std::string(name));
      }
    }
    for (const auto& [name, value] : arguments) {
      const auto passed = project_.variables().find(name);
      if (value) {
        build.arguments[name] = value->text;
      } else if (passed != project_.variables().end() &&
                 project_.allowance().spend(passed->second.size())) {
        build.arguments[name] = passed->second;
      }
    }
  }

  void finish_build(ServiceBuild& build) {
    build.dockerfile = compose_host_path(build.context, dockerfile_);
    if (build.context.empty() || build.dockerfile.empty()) {
      // `image` only names what is built, so without the Dockerfile nothing is known of it.
      service_.build.reset();
      service_.image.assign(1, opaque_byte);
    }
  }

  ComposeProject& project_;
  ComposeOrigin origin_;
  Service service_;
  std::string dockerfile_ = "Dockerfile";
  Environment from_env_files_;
  /// Each with the key that it stands under. A later one replaces an earlier one of its target.
  std::vector<std::pair<std::string_view, ServiceMount>> mounts_;
  std::vector<std::string> lenders_;
  std::vector<ServiceMount> borrowed_;
};

/// Text from the main Compose file leads to `place`.
ServiceAssembler assemble_service(ComposeProject& project, const std::string& name, Span place,
                                  bool is_override_file) {
  std::vector<ServiceLayer> layers;
  add_service_layers(project, {&project.given()}, name, layers);
  const bool stands_alone = std::ranges::any_of(layers, [](const ServiceLayer& layer) {
    return layer.members.contains("image") || layer.members.contains("build");
  });
  if (!stands_alone || is_override_file) {
    add_service_layers(project, {project.main_file(), place}, name, layers);
  }
  std::ranges::reverse(layers);
  ServiceAssembler assembler(project);
  for (const ServiceLayer& layer : layers) {
    assembler.apply(layer);
  }
  return assembler;
}

Service read_compose_service(ComposeProject& project, const yaml::Node& name,
                             bool is_override_file) {
  ServiceAssembler assembler = assemble_service(project, name.value, name.span, is_override_file);
  // A lender passes on the volumes that it has borrowed itself.
  std::set<std::string> seen{name.value};
  std::vector<std::string> pending = assembler.lenders();
  std::vector<ServiceAssembler> lenders;
  while (!pending.empty()) {
    const std::string lender = std::move(pending.back());
    pending.pop_back();
    if (seen.insert(lender).second && project.allowance().spend(sizeof(ServiceAssembler))) {
      lenders.push_back(assemble_service(project, lender, name.span, is_override_file));
      pending.insert(pending.end(), lenders.back().lenders().begin(),
                     lenders.back().lenders().end());
    }
  }
  // The nearest lender comes last, so that its volumes win.
  for (; !lenders.empty(); lenders.pop_back()) {
    assembler.borrow_volumes(lenders.back());
  }
  Service service = assembler.finish();
  service.name = name.value;
  service.name_span = name.span;
  return service;
}

}  // namespace

bool is_compose_name(std::string_view name) {
  if (!name.ends_with(".yml") && !name.ends_with(".yaml")) {
    return false;
  }
  // "compose" must be a word of its own, which it is not in `composer.yml`.
  for (std::size_t offset = 0; offset < name.size();) {
    const Span word{offset, skip(name, offset, is_letter)};
    if (equal_ignoring_case(word.of(name), "compose")) {
      return true;
    }
    offset = word.end + 1;
  }
  return false;
}

ComposeFile read_compose(const FileTree& tree, const std::string& top, const std::string& path,
                         std::string_view text) {
  ComposeProject project(tree, top, path, text);
  std::vector<const yaml::Node*> names;
  for (const auto& [name, member] : project.given().services) {
    names.push_back(member.key);
  }
  std::ranges::sort(names, {}, [](const yaml::Node* name) { return name->span.begin; });
  const bool is_override_file =
      path.ends_with("compose.override.yaml") || path.ends_with("compose.override.yml");
  ComposeFile file;
  for (const yaml::Node* name : names) {
    Service service = read_compose_service(project, *name, is_override_file);
    // A service that was read only in part would mislead.
    if (!project.allowance().spend(compose_entry_cost)) {
      break;
    }
    file.services.push_back(std::move(service));
  }
  file.inputs = project.inputs();
  file.is_too_large = project.is_past_limit();
  return file;
}

}  // namespace cronlint::docker
