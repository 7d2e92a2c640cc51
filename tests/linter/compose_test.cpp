#include "linter/docker/compose.hpp"

#include <cerrno>

#include <boost/test/unit_test.hpp>
#include <fmt/format.h>

#include "core/text/ascii.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(compose_test)

using Texts = std::map<std::string, std::string>;

struct TreeInMemory : FileTree {
  Texts files;
  Texts links{{"/p/out", "../other"}, {"/p/loop", "loop"}};

  [[nodiscard]] FileStatus status(const std::string& /*path*/) const override { return {}; }
  [[nodiscard]] Result<std::vector<FolderEntry>, int> list(
      const std::string& /*folder*/) const override {
    return ENOENT;
  }
  [[nodiscard]] Result<std::string, int> read(const std::string& path,
                                              std::size_t most_bytes) const override {
    if (!files.contains(path)) {
      return ENOENT;
    }
    return files.at(path).substr(0, most_bytes);
  }
  [[nodiscard]] Result<std::string, int> link_target(const std::string& path) const override {
    if (!links.contains(path)) {
      return EINVAL;
    }
    return links.at(path);
  }
};

docker::ComposeFile composed(std::string_view text, Texts files = {}) {
  TreeInMemory tree;
  tree.files = std::move(files);
  return docker::read_compose(tree, "/p", "/p/compose.prod.yml", text);
}

std::string mounts_of(const docker::Service& service) {
  std::string text;
  for (const docker::ServiceMount& mount : service.mounts) {
    text += mount.source + ">" + mount.target + " ";
  }
  return text;
}

std::string variable(const docker::Service& service, const std::string& name) {
  return service.environment.at(name).value().text;
}

BOOST_AUTO_TEST_CASE(names) {
  for (const char* name : {"compose.yaml", "docker-compose.prod.yml", "app.compose.yml"}) {
    BOOST_TEST(docker::is_compose_name(name), name);
  }
  BOOST_TEST(!docker::is_compose_name("composer.yml"));
  BOOST_TEST(!docker::is_compose_name("compose.json"));
}

BOOST_AUTO_TEST_CASE(builds_and_commands) {
  const std::string text = R"(services:
  z:
    build: {context: app, dockerfile: ../D, target: t, args: [A=1, B]}
    command: sh -c 'echo $$X ${U:-d}' a\ b
    entrypoint: []
    user: 33
  remote: {image: alpine, build: "https://example.org/a.git"}
)";
  const docker::ComposeFile file = composed(text);
  const docker::Service& service = file.services.at(0);
  BOOST_TEST(service.build.value().context == "/p/app");
  BOOST_TEST(service.build->dockerfile == "/p/D");
  BOOST_TEST(service.build->target == "t");
  BOOST_TEST(service.build->arguments.at("A") == "1");
  BOOST_TEST(!service.build->arguments.contains("B"));
  const MappedText& script = service.command.value().at(2);
  BOOST_TEST(script.text == "echo $X d");
  BOOST_TEST(script.map.to_origin(Span{0, 7}).of(text) == "echo $$X");
  BOOST_TEST(service.command->at(3).text == "a b");
  BOOST_TEST(service.entrypoint.value().empty());
  BOOST_TEST(service.user == "33");
  BOOST_TEST(!file.services.at(1).build);
  BOOST_TEST(file.services.at(1).image == std::string(1, opaque_byte));
}

BOOST_AUTO_TEST_CASE(mounts) {
  const docker::Service service = composed(R"(services:
  a:
    volumes: ["./j:/a/:ro", "data:/b", "$U/x:/c", {type: bind, source: k, target: /d}]
    tmpfs: /e:size=1m
    configs: [{source: c, target: /f}]
    secrets: [s]
configs: {c: {content: "$$1"}}
secrets: {s: {file: ./s.txt}}
)")
                                      .services.at(0);
  BOOST_TEST(mounts_of(service) == "/p/j>/a >/b >/c /p/k>/d >/e >/f /p/s.txt>/run/secrets/s ");
  const MappedText& content = service.mounts.at(5).content.value();
  BOOST_TEST(content.text == "$1");
  Fix fix;
  fix.edits.push_back({{1, 2}, "\"$"});
  BOOST_TEST(content.map.to_origin(fix).value().edits.at(0).replacement == "\\\"$$");
}

BOOST_AUTO_TEST_CASE(mounts_from_other_services_and_from_variables) {
  const docker::Service service = composed(R"(services:
  a: {image: a, volumes_from: ["b:ro"], volumes: ["./a:/x"], configs: [jobs]}
  b: {image: b, volumes_from: [c], volumes: ["./b:/x", "./b:/y"], tmpfs: /t}
  c: {image: c, volumes_from: [a], volumes: ["./c:/y", "./c:/z"]}
configs: {jobs: {environment: JOBS}}
)",
                                           {{"/p/.env", "JOBS=@daily a\n"}})
                                      .services.at(0);
  BOOST_TEST(mounts_of(service) == ">/jobs /p/a>/x /p/b>/y /p/c>/z ");
  BOOST_TEST(service.mounts.at(0).content.value().text == "@daily a");
}

BOOST_AUTO_TEST_CASE(environment) {
  const docker::ComposeFile file = composed(
      "a:\n  image: x:${TAG:-1}\n  env_file: [e, ../other/e, out/e, loop]\n  environment: [A=own, "
      "P]\n",
      {{"/p/.env", "TAG=2 # note\n"},
       {"/p/e", "A=file\r\nexport B='$TAG'\nC=\"$TAG\\n$A\"\n"},
       {"/p/out/e", "OUTSIDE=1"},
       {"/other/e", "OUTSIDE=1"}});
  const docker::Service& service = file.services.at(0);
  BOOST_TEST(service.image == "x:2");
  BOOST_TEST(variable(service, "A") == "own");
  BOOST_TEST(variable(service, "B") == "$TAG");
  BOOST_TEST(variable(service, "C") == "2\nfile");
  BOOST_TEST(!service.environment.at("P"));
  BOOST_TEST(join(file.inputs, " ") == "/p/.env /p/e");
}

BOOST_AUTO_TEST_CASE(raw_env_files_and_names_without_a_value) {
  const docker::Service service =
      composed("a: {image: a, env_file: [e, {path: r, format: raw}]}",
               {{"/p/e", "A=1\nA\n"}, {"/p/r", "#C=1\nB=\"$X\" # y\r\n"}})
          .services.at(0);
  BOOST_TEST(variable(service, "B") == "\"$X\" # y");
  BOOST_TEST(service.environment.size() == 1U);
}

BOOST_AUTO_TEST_CASE(yaml_merges) {
  const docker::Service service = composed(R"(x-a: &a {image: a, user: a}
x-b: &b {<<: *a, user: b}
x-c: &c {user: c, working_dir: /c}
services: {s: {<<: [*b, *c]}}
)")
                                      .services.at(0);
  BOOST_TEST(service.image + service.user + service.working_dir == "ab/c");
}

BOOST_AUTO_TEST_CASE(merges_count_against_the_limit_of_nodes) {
  std::string chain = "x-0: &a0 {image: a}\n";
  for (int count = 1; count <= 2000; ++count) {
    chain += fmt::format("x-{0}: &a{0} {{<<: *a{1}}}\n", count, count - 1);
    if (count == 300) {
      BOOST_TEST(composed(chain + "s: *a300\n").services.at(0).image == "a");
    }
  }
  BOOST_TEST(composed(chain).is_too_large);
}

BOOST_AUTO_TEST_CASE(extends_and_overrides) {
  const std::string text = R"(services:
  a: {extends: {file: sub/base.yml, service: b}, volumes: ["./new:/x"]}
  main: {environment: {A: 1}, volumes: !reset []}
  loop: {extends: loop, image: l}
)";
  const docker::ComposeFile file =
      composed(text, {{"/p/sub/base.yml",
                       "services: {b: {build: ., command: cron, volumes: ['./o:/x', './y:/y']}}"},
                      {"/p/compose.yaml", "services: {main: {image: m, volumes: ['./o:/x']}}"}});
  const docker::Service& extended = file.services.at(0);
  BOOST_TEST(extended.build.value().dockerfile == "/p/sub/Dockerfile");
  BOOST_TEST(mounts_of(extended) == "/p/new>/x /p/sub/y>/y ");
  BOOST_TEST(extended.command.value().at(0).map.to_origin(Span{0, 4}).of(text) == "file");
  BOOST_TEST(file.services.at(1).image == "m");
  BOOST_TEST(mounts_of(file.services.at(1)) == "");
  BOOST_TEST(file.services.at(2).image == "l");
}

BOOST_AUTO_TEST_CASE(an_override_file_resets_single_settings) {
  TreeInMemory tree;
  tree.files["/p/compose.yaml"] = R"(services:
  a:
    build: {context: app, dockerfile: D, args: {A: 1, B: 2}}
    command: cron
    user: www
    working_dir: /w
    environment: {A: 1, B: 2}
)";
  const docker::Service service =
      docker::read_compose(tree, "/p", "/p/compose.override.yaml", R"(services:
  a:
    build: {dockerfile: !reset null, args: {A: !reset null}}
    command: null
    user: !reset ignored
    environment: {A: !reset null}
)")
          .services.at(0);
  BOOST_TEST(service.build.value().dockerfile == "/p/app/Dockerfile");
  BOOST_TEST(!service.build->arguments.contains("A"));
  BOOST_TEST(service.build->arguments.at("B") == "2");
  BOOST_TEST(!service.command);
  BOOST_TEST(service.user == "");
  BOOST_TEST(service.working_dir == "/w");
  BOOST_TEST(!service.environment.contains("A"));
  BOOST_TEST(variable(service, "B") == "2");
}

BOOST_AUTO_TEST_CASE(variables_that_double_end_quickly) {
  std::string doubling = "A=x\n";
  for (int count = 0; count < 100; ++count) {
    doubling += "A=$A$A\n";
  }
  const docker::ComposeFile file = composed("a: {image: $A}", {{"/p/.env", doubling}});
  BOOST_TEST(file.services.empty());
  BOOST_TEST(file.is_too_large);
}

BOOST_AUTO_TEST_CASE(each_limit_marks_the_file_as_too_large) {
  const std::string huge((1U << 20U) + 1, 'x');
  std::string chain = "s0: {image: a}\n";
  for (int count = 1; count < 32; ++count) {
    chain += "s" + std::to_string(count) + ": {extends: s" + std::to_string(count - 1) + "}\n";
  }
  BOOST_TEST(!composed(chain).is_too_large);
  BOOST_TEST(composed(chain + "last: {extends: s31}\n").is_too_large);
  BOOST_TEST(composed("a: {image: a, command: " + huge + "}").is_too_large);
  BOOST_TEST(composed("a: {image: a, env_file: e}", {{"/p/e", huge}}).is_too_large);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
