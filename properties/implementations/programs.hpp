// Other programs' answers: anyone's through the line protocol, and some through adapters.
#pragma once

#include "properties/implementations/conversation.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

struct Responder {
  /// Nothing for a skipped case. Throws ProgramError, naming the request.
  std::function<std::optional<Cohomology>(const Surface&, const Divisor&)> ask;
  /// See Conversation::confirm. Empty where an answer cannot be taken for another.
  std::function<void(const Surface&, const Divisor&, const std::optional<Cohomology>&)> confirm;
};

std::string protocol_request(const Surface& surface, const Divisor& divisor);
Responder line_responder(std::string name, std::vector<std::string> command, Conversation::Encoder encode,
                         const Patience& patience);
Responder line_protocol(const std::string& command, const Patience& patience);

using BatchResponder = std::function<std::vector<Cohomology>(const Surface&, const std::vector<Divisor>&)>;

struct Peer {
  std::string name, program, package;
  Limits limits;
  std::size_t default_cases;
  Responder (*start)(const Patience&);
  BatchResponder (*start_batches)(const Patience& patience) = nullptr;  ///< For toric surfaces.
};

const std::vector<Peer>& peers();
const Peer* find_peer(const std::string& name);
/// Throws InputError with the package's name.
void require_installed(const Peer& peer);

Responder start_cohomcalg(const Patience& patience);
/// One run of cohomCalg for up to 1,024 divisors.
BatchResponder start_cohomcalg_batches(const Patience& patience);
Responder start_macaulay2(const Patience& patience);
Responder start_sage(const Patience& patience);

}  // namespace nefcheck
