updateNotifier: false
ignoreScripts: true
