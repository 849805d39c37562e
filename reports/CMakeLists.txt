nefcheck_room(reports)
target_link_libraries(nefcheck_reports PUBLIC nefcheck::surfaces nefcheck_support fmt::fmt nlohmann_json::nlohmann_json)
