app_name: MyApp
version: 1.0.0
server:
  host: localhost
  port: 8080
  tls: true
database:
  driver: postgres
  host: db.example.com
  port: 5432
  name: myapp_db
features:
  auth: true
  analytics: false
  api_v2: true
max_connections: 100
