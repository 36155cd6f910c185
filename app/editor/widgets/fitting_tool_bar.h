#pragma once

#include <QToolBar>

namespace midihorst::editor {

/// Where it is too narrow, it drops the labels. Qt would hide the last buttons.
class FittingToolBar : public QToolBar {
public:
    FittingToolBar(const QString& title, QWidget* parent) : QToolBar(title, parent)
    {
        setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    }

protected:
    void resizeEvent(QResizeEvent* event) override
    {
        if (toolButtonStyle() == Qt::ToolButtonTextUnderIcon)
            m_labelledWidth = sizeHint().width();
        setToolButtonStyle(width() < m_labelledWidth ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextUnderIcon);
        QToolBar::resizeEvent(event);
    }

private:
    int m_labelledWidth = 0;
};

} // namespace midihorst::editor
