const { commands, Uri, window, workspace } = require('vscode');

exports.activate = async ({ workspaceState }) => {
  // After a reload, the window stays as the user has arranged it.
  if (workspaceState.get('isArranged')) return;
  await workspaceState.update('isArranged', true);
  const stylesheet = Uri.joinPath(workspace.workspaceFolders[0].uri, 'styles/theme.css');
  await window.showTextDocument(stylesheet, { preview: false });
  await commands.executeCommand('workbench.action.openWalkthrough', 'tintwood.tintwood#gettingStarted', true);
  await commands.executeCommand('tintwood.workspace.focus');
};
