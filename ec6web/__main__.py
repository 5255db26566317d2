from ec6web.cli import main

raise SystemExit(main())
