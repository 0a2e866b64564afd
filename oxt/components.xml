<?xml version="1.0" encoding="UTF-8"?>
<!-- The classes in extension/. Listed here, they are installed without being run. -->
<components xmlns="http://openoffice.org/2010/uno-components">
  <component loader="com.sun.star.loader.Python" uri="commands.py">
    <implementation name="$identifier.Commands">
      <service name="$identifier.Commands"/>
    </implementation>
  </component>
  <component loader="com.sun.star.loader.Python" uri="options.py">
    <implementation name="$identifier.Options">
      <service name="$identifier.Options"/>
    </implementation>
  </component>
  <component loader="com.sun.star.loader.Python" uri="proofreader.py">
    <implementation name="$identifier.Proofreader">
      <service name="com.sun.star.linguistic2.Proofreader"/>
    </implementation>
  </component>
  <component loader="com.sun.star.loader.Python" uri="startup.py">
    <implementation name="$identifier.Startup">
      <service name="$identifier.Startup"/>
    </implementation>
  </component>
</components>
