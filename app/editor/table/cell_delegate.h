#pragma once

#include "app/editor/widgets/enter_commits_delegate.h"

#include <functional>

namespace midihorst::editor {

/// Edits a cell of a ParameterModel as text or as a choice, and hands over only what the user has touched.
class CellDelegate : public EnterCommitsDelegate {
public:
    using Commit = std::function<void(const QModelIndex&, const QString&)>;

    CellDelegate(Commit commit, QObject* parent);

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Commit m_commit;
};

} // namespace midihorst::editor
