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
/// The presets of a BCR2000 or BCF2000, as text (.bcl, .bcr, .bcf) or as SysEx, where a message counts as a
/// line
Result<Description> readBcl(const QByteArray& content, const QString& file);

// For files whose extension says nothing.
bool isBclText(const QByteArray& content);
bool isBclSysEx(const QByteArray& content);

} // namespace midihorst
