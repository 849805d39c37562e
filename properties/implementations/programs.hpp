// Other programs' answers: anyone's through the line protocol, and two through adapters.
#pragma once

#include "properties/implementations/implementation.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// Nothing for a skipped case. Throws ProgramError, naming the request.
using Responder = std::function<std::optional<Cohomology>(const Surface&, const Divisor&)>;

std::string protocol_request(const Surface& surface, const Divisor& divisor);
/// Starts the command at the first request, and keeps it. `encode` writes the line that it gets.
Responder line_responder(std::string name, std::vector<std::string> command, double seconds,
                         std::function<std::optional<std::string>(const Surface&, const Divisor&)> encode);
Responder line_protocol(const std::string& command, double seconds);

using BatchResponder = std::function<std::vector<Cohomology>(const Surface&, const std::vector<Divisor>&)>;

struct Peer {
  std::string name, program, package;
  Limits limits;
  std::size_t default_cases;
  Responder (*start)(double seconds);
  BatchResponder (*start_batches)(double seconds) = nullptr;  ///< For toric surfaces.
};

const std::vector<Peer>& peers();
const Peer* find_peer(const std::string& name);
/// Throws InputError with the package's name.
void require_installed(const Peer& peer);

Responder start_cohomcalg(double seconds);
/// One run of cohomCalg for up to 1,024 divisors.
BatchResponder start_cohomcalg_batches(double seconds);
Responder start_macaulay2(double seconds);

}  // namespace nefcheck
