#pragma once

#include "model/parameter.h"

#include <QWidget>

namespace midihorst::editor {

/// A SysEx message with its bytes numbered, and the value and the checksum marked. A long one wraps.
class ByteStrip : public QWidget {
    Q_OBJECT

public:
    ByteStrip();

    void present(const SysEx& sysEx);
    /// Positions count from 1.
    [[nodiscard]] QRect areaOf(int position) const;

Q_SIGNALS:
    void byteClicked(int position);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitHeight();

    SysEx m_sysEx;
};

} // namespace midihorst::editor
