#pragma once

#include "import/layout/layout.h"

namespace midihorst {

/// A described parameter in a template's terms. Its name is still to be shortened.
struct FittedParameter {
    Parameter parameter;
    /// Whether its labels name only some values, and may give way when memory is short.
    bool labelsOptional = false;
    /// What was approximated.
    QStringList remarks;
    /// An NRPN of which the file does not say which data byte carries it, or how far it goes.
    bool dataByteGuessed = false;
    bool rangeGuessed = false;
    /// What the shortened labels stand for.
    QMap<QString, QString> wholeLabels;

    /// Shortens the names of its values, and remembers the whole ones.
    QStringList shortenLabels(const QStringList& names, const QString& parameterName);
};

/// The result is free of errors. It fails, with the reason, if no address can be used at all.
Result<FittedParameter> fitParameter(const DescribedParameter& described, const ImportOptions& options);

} // namespace midihorst
