warning: {ja: "警告:", en: "warning:"}
more: {ja: "ほか {count} 件", en: "and {count} more"}
wrote: {ja: "出力: {path}", en: "wrote {path}"}
