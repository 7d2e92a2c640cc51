#include "linter/run.hpp"

int main(int count, char** words) {
  return cronlint::run(count, words);
}
