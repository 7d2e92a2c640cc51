cmake_minimum_required(VERSION 3.25)
project(team_lint LANGUAGES CXX)

find_package(cronlint 0.1 REQUIRED COMPONENTS linter)

add_executable(team_lint main.cpp)
target_link_libraries(team_lint PRIVATE cronlint::linter)
