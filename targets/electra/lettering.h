#pragma once

#include "targets/electra/control.h"

#include <QHash>

namespace midihorst::electra {

/// Fits names and labels to the display: the whole one, else the template's short form, else an
/// abbreviation. Those that differed still do.
class Lettering {
public:
    QString title(const QString& text, int width);
    void giveNames(std::vector<UnitControl>& controls, const Module& module);
    void fitLabels(UnitControl& control, const Parameter& parameter);

    [[nodiscard]] bool hasChangedAny() const { return m_hasChangedAny; }

private:
    QStringList fitted(const QStringList& texts, const QStringList& shortForms, const QString& heading,
                       int width);

    bool m_hasChangedAny = false;
    /// Long lists repeat, and abbreviating is slow. By the labels and then their short forms.
    QHash<QStringList, QStringList> m_knownLabels;
};

} // namespace midihorst::electra
