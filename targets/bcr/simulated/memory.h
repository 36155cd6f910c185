#pragma once

#include "targets/bcr/simulated/control.h"

namespace midihorst::bcr::simulated {

/// A stored preset, or the working one.
struct PresetMemory {
    /// The unit's own dump loses some things.
    enum class Telling { AsTheUnit, Whole };

    QString name;
    std::map<QString, QString> settings{
        {".snapshot", "off"}, {".request", "off"}, {".egroups", "4"}, {".fkeys", "on"}, {".lock", "off"}};
    std::vector<Items> entry;
    std::map<Seat, Control> controls;

    [[nodiscard]] int cost() const;
    [[nodiscard]] midi::Burst snapshot() const;
    /// From $rev to $end.
    [[nodiscard]] QStringList lines(const Hardware& hardware, Telling telling) const;
};

} // namespace midihorst::bcr::simulated
