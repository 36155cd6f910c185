#pragma once

#include "import/description.h"

#include <QByteArray>

namespace midihorst {

// The readers of other people's formats. Each takes the file's raw bytes, in any encoding, and holds to the
// limits of base/files.h. `file` names the source in messages, and the synth where the content does not.

Result<Description> readMidiGuide(const QByteArray& content, const QString& file);
Result<Description> readMidnam(const QByteArray& content, const QString& file);
/// MusE's .idf
Result<Description> readIdf(const QByteArray& content, const QString& file);
/// Cakewalk's .ins
Result<Description> readIns(const QByteArray& content, const QString& file);
/// Electra One's presets (.epr) and projects (.eproj)
Result<Description> readElectra(const QByteArray& content, const QString& file);
/// Ctrlr's panels (.panel, .panelz, .bpanel, .bpanelz)
Result<Description> readCtrlr(const QByteArray& content, const QString& file);

} // namespace midihorst
