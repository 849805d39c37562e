#include "properties/implementations/programs.hpp"

#include <algorithm>

#include "properties/processes/program.hpp"
#include "reports/escape.hpp"
#include "reports/json_values.hpp"
#include "surfaces/text.hpp"

namespace nefcheck {
namespace {

/// The representative nearest to 0, by least squares: small numbers are kinder to the program under test.
Divisor centred(const Fan& fan, Divisor coefficients) {
  Divisor xs;
  Divisor ys;
  for (const Ray& ray : fan.rays) {
    xs.push_back(ray.x);
    ys.push_back(ray.y);
  }
  const Integer determinant = dot(xs, xs) * dot(ys, ys) - dot(xs, ys) * dot(xs, ys);
  const auto nearest = [&](const Divisor& a, const Divisor& b) {
    return floor_div(2 * (dot(b, b) * dot(a, coefficients) - dot(a, b) * dot(b, coefficients)) + determinant,
                     2 * determinant);
  };
  const Divisor character = plus(times(nearest(xs, ys), xs), times(nearest(ys, xs), ys));
  return minus(std::move(coefficients), character);
}

std::optional<Cohomology> read_answer(Program& program, const std::string& line) {
  const std::vector<std::string_view> words = split(line, " \t\r\n");
  if (words.size() == 1 && words[0] == "skip") return std::nullopt;
  // A negative dimension is a wrong answer, and worth shrinking.
  const auto is_integer = [](std::string_view word) { return is_number(word.substr(word[0] == '-' ? 1 : 0)); };
  if (words.size() != 3 || !std::ranges::all_of(words, is_integer)) {
    program.fail("answered " + quote(printable(trim(line))) + ", which is neither 'h0 h1 h2' nor 'skip'");
  }
  return Cohomology{parse_integer(words[0]), parse_integer(words[1]), parse_integer(words[2])};
}

}  // namespace

std::string protocol_request(const Surface& surface, const Divisor& divisor) {
  const auto list = [](const Divisor& values) { return replace_all(json_line(values), ",", ", "); };
  std::string request = "{\"surface\": " + json_line(surface.name()) + ", \"divisor\": " + list(divisor);
  if (const auto& fan = surface.data().fan) {
    std::vector<std::string> rays;
    for (const Ray& ray : fan->rays) rays.push_back(list({ray.x, ray.y}));
    const Divisor coefficients = ray_coefficients(*fan, divisor);
    request += ", \"rays\": [" + join(rays, ", ") + "], \"ray_coefficients\": " +
               list(surface.data().is_redundant() ? coefficients : centred(*fan, coefficients));
  }
  return request + "}";
}

Responder line_responder(std::string name, std::vector<std::string> command, double seconds,
                         std::function<std::optional<std::string>(const Surface&, const Divisor&)> encode) {
  struct State {
    std::optional<Program> program;
    std::string failure;
  };
  return
      [name = std::move(name), command = std::move(command), seconds, encode = std::move(encode),
       state = std::make_shared<State>()](const Surface& surface, const Divisor& divisor) -> std::optional<Cohomology> {
        const std::optional<std::string> request = encode(surface, divisor);
        if (!request) return std::nullopt;
        if (!state->failure.empty()) throw ProgramError(state->failure);
        try {
          if (!state->program) state->program.emplace(command);
          return read_answer(*state->program, state->program->ask(*request, seconds));
        } catch (const ProgramError& error) {
          state->failure = quote(name) + " " + error.what() + "\nthe request: " + protocol_request(surface, divisor);
          throw ProgramError(state->failure);
        }
      };
}

Responder line_protocol(const std::string& command, double seconds) {
  return line_responder(command, {"/bin/sh", "-c", command}, seconds, protocol_request);
}

const std::vector<Peer>& peers() {
  static const std::vector<Peer> all{
      {"cohomcalg", "cohomcalg", "cohomcalg", {20, 7}, 200, start_cohomcalg, start_cohomcalg_batches},
      {"macaulay2", "M2", "macaulay2", {12, 6}, 50, start_macaulay2}};
  return all;
}

const Peer* find_peer(const std::string& name) {
  const auto found = std::ranges::find(peers(), name, &Peer::name);
  return found == peers().end() ? nullptr : &*found;
}

void require_installed(const Peer& peer) {
  if (is_installed(peer.program)) return;
  throw InputError("the program " + peer.program + " is not on the PATH; install the Debian package " + peer.package);
}

}  // namespace nefcheck
